import type { ReactElement } from "react";

const shapes = {
  search: <path d="M10.5 17a6.5 6.5 0 1 0 0-13 6.5 6.5 0 0 0 0 13Zm4.8-1.7L20 20" />,
  theme: (
    <>
      <circle cx="12" cy="12" r="8" />
      <path d="M12 4a8 8 0 0 1 0 16Z" fill="currentColor" />
    </>
  ),
  play: <path d="M8 5.5v13L18.5 12Z" fill="currentColor" />,
  pause: <path d="M7.5 6h2v12h-2Zm7 0h2v12h-2Z" fill="currentColor" />,
  previous: <path d="m14.5 6-6 6 6 6" />,
  next: <path d="m9.5 6 6 6-6 6" />,
  close: <path d="m7 7 10 10M17 7 7 17" />,
  restart: <path d="M5 12a7 7 0 1 0 2.2-5.1L5 9m0-4.5V9h4.5" />,
  phone: <path d="M9 4h6a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H9a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2Zm2 13h2" />,
  open: <path d="M14 5h5v5m0-5-8 8m7 1v5H5V6h5" />,
  upload: <path d="M12 15V4m-4 4 4-4 4 4M5 14v5h14v-5" />,
};

export function Icon({ name }: { name: keyof typeof shapes }): ReactElement {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden>
      {shapes[name]}
    </svg>
  );
}
