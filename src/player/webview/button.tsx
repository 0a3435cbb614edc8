import type { VNode } from 'preact';

interface Props {
  icon: string;
  label: string;
  keys?: string;
  /** It keeps the focus, which a disabled button would lose. */
  inactive?: boolean;
  withText?: boolean;
  isPressed?: boolean;
  onClick: () => void;
}

export function IconButton({ icon, label, keys, inactive, withText, isPressed, onClick }: Props): VNode {
  return (
    <button
      type="button"
      class="icon"
      aria-label={label}
      title={keys ? `${label} (${keys})` : label}
      aria-pressed={isPressed}
      aria-disabled={inactive}
      onClick={onClick}
    >
      <span class={`codicon codicon-${icon}`} aria-hidden="true" />
      {withText && label}
    </button>
  );
}
