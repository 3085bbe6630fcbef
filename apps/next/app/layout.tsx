import type { Metadata } from "next";
import type { ReactElement, ReactNode } from "react";
import "./story.css";

export const metadata: Metadata = {
  title: "Totality",
  description: "A solar eclipse as a scroll story, made with Scrollreel and Next.js.",
};

export default function Layout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
