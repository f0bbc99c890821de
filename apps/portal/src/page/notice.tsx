import type { ReactNode } from "react";

export type Tone = "good" | "caution" | "bad" | "plain";

export function Notice({
  tone = "plain",
  title,
  children,
}: {
  tone?: Tone;
  title?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className={`notice ${tone}`}>
      {title && <strong className="notice-title">{title}</strong>}
      {children}
    </div>
  );
}

export function Tag({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return <span className={`tag ${tone}`}>{children}</span>;
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>;
}

export function Bullets({ items }: { items: readonly string[] }): ReactNode {
  if (items.length === 0) return null;
  return (
    <ul>
      {[...new Set(items)].map((item) => (
        <li key={item}>{item}</li>
      ))}
    </ul>
  );
}
