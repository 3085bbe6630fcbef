import { useId, useState, type ReactElement } from "react";
import { Icon } from "./icon.js";

interface FieldProps<Value> {
  label: string;
  value: Value;
  onChange(value: Value): void;
}

/** `options` are values, or pairs of a value and its label. */
export function Select<Value extends string>(
  props: FieldProps<Value> & { options: readonly (Value | readonly [Value, string])[] },
): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{props.label}</label>
      <select id={id} value={props.value} onChange={(event) => props.onChange(event.target.value as Value)}>
        {props.options.map((option) => {
          const [value, text] = typeof option === "string" ? [option, option] : option;
          return (
            <option key={value} value={value}>
              {text}
            </option>
          );
        })}
      </select>
    </div>
  );
}

/** Reports only valid numbers. With a `placeholder`, which says what empty means, it also reports `undefined`. */
export function NumberField(
  props: FieldProps<number | undefined> & { min?: number; max?: number; step?: number | "any"; placeholder?: string },
): ReactElement {
  const { label, value, onChange, ...limits } = props;
  // What is being typed may not be a number yet.
  const [draft, setDraft] = useState<string>();
  return (
    <label className="field">
      <span>{label}</span>
      <input
        type="number"
        {...limits}
        required={!limits.placeholder}
        value={draft ?? value ?? ""}
        onBlur={() => setDraft(undefined)}
        onChange={({ target }) => {
          setDraft(target.value);
          if (target.validity.valid) onChange(target.value ? target.valueAsNumber : undefined);
        }}
      />
    </label>
  );
}

export function IconButton(props: {
  icon: Parameters<typeof Icon>[0]["name"];
  label: string;
  className?: string;
  /** For a button that switches something on and off. */
  pressed?: boolean;
  onClick(): void;
}): ReactElement {
  const { icon, label, className = "", pressed, onClick } = props;
  return (
    <button
      type="button"
      className={`round ${className}`}
      aria-label={label}
      aria-pressed={pressed}
      title={label}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}

export function PlayButton({ playing, onClick }: { playing: boolean; onClick(): void }): ReactElement {
  return (
    <IconButton
      className="solid"
      icon={playing ? "pause" : "play"}
      label={playing ? "Pause" : "Play"}
      onClick={onClick}
    />
  );
}
