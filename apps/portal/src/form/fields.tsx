"use client";
import type { Fault } from "@haps/core";
import { type ChangeEvent, createContext, type ReactNode, use, useEffect, useId, useRef } from "react";
import { isWithin, valueAt } from "./field-path.ts";

interface Fields {
  readonly values: unknown;
  readonly faults: readonly Fault[];
  readonly restored: boolean;
  set(path: string, value: unknown): void;
}

export const FieldsContext = createContext<Fields | null>(null);

export function useFields(): Fields {
  const fields = use(FieldsContext);
  if (!fields) throw new Error("A field must stand in a form.");
  return fields;
}

export interface FieldProps {
  readonly name: string;
  readonly label: string;
  readonly hint?: ReactNode;
}

interface Field<Value> {
  readonly value: Value;
  set(value: Value): void;
  /** The hint and the fault, to be put beside the control. */
  readonly remarks: ReactNode;
  readonly control: {
    readonly id: string;
    readonly "aria-invalid": boolean;
    readonly "aria-describedby": string;
    readonly "data-field": string;
    readonly "data-label": string;
  };
}

export function useField<Value>({ name, label, hint }: FieldProps, blank: Value): Field<Value> {
  const { values, faults, set } = useFields();
  const id = useId();
  const fault = faults.find(({ field }) => isWithin(field, name))?.message;
  return {
    value: (valueAt(values, name) as Value | undefined) ?? blank,
    set: (value) => set(name, value),
    remarks: (
      <div id={`${id}-remarks`}>
        {fault && <p className="fault">{fault.charAt(0).toUpperCase() + fault.slice(1)}</p>}
        {hint && <small>{hint}</small>}
      </div>
    ),
    control: {
      id,
      "aria-invalid": fault !== undefined,
      "aria-describedby": `${id}-remarks`,
      "data-field": name,
      "data-label": label.replace(" (optional)", ""),
    },
  };
}

export function Labelled<Value>({
  field,
  label,
  children,
}: {
  field: Field<Value>;
  label: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="field">
      <label htmlFor={field.control.id}>{label}</label>
      {children}
      {field.remarks}
    </div>
  );
}

/** With `rows`, a box of several lines. */
export function TextField(props: FieldProps & { type?: "email"; rows?: number; short?: boolean }): ReactNode {
  const field = useField(props, "");
  const { type = "text", rows, short } = props;
  const box = {
    ...field.control,
    dir: "auto",
    value: field.value,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => field.set(event.target.value),
  };
  return (
    <Labelled field={field} label={props.label}>
      {rows ? (
        <textarea {...box} rows={rows} />
      ) : (
        <input
          {...box}
          type={type}
          className={short ? "short" : undefined}
          autoComplete={type === "email" ? type : "off"}
        />
      )}
    </Labelled>
  );
}

export function DayField({ hint, ...props }: FieldProps): ReactNode {
  return <TextField {...props} short hint={<>As YYYY-MM-DD. {hint}</>} />;
}

export function FileField(props: FieldProps & { multiple?: boolean }): ReactNode {
  const field = useField<readonly File[]>(props, []);
  const input = useRef<HTMLInputElement>(null);
  const { restored } = useFields();
  const isEmpty = field.value.length === 0;
  useEffect(() => {
    if (isEmpty && input.current) input.current.value = "";
  }, [isEmpty]);
  return (
    <Labelled field={field} label={props.label}>
      <input
        {...field.control}
        ref={input}
        type="file"
        multiple={props.multiple}
        onChange={(event) => field.set([...(event.target.files ?? [])])}
      />
      {restored && isEmpty && <small>A draft keeps no files. If you had chosen any, choose them again.</small>}
    </Labelled>
  );
}
