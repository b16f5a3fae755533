import {
  Component,
  createElement,
  type ElementType,
  forwardRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type ReactNode,
  type RefAttributes,
  useMemo,
  useRef,
} from 'react';
import { isProperty } from '../base/options.js';
import type { AutoLayoutParams, LayoutChildrenParam } from '../layout/types.js';
import { LayoutWatcher } from '../ui/layout-watcher.js';
import { sharedRef } from './refs.js';

/** The props of `Layout`: the parameters of `createLayout`, and those of its element. */
export interface LayoutProps
  extends Omit<AutoLayoutParams, 'children' | 'id'>, Omit<HTMLAttributes<HTMLElement>, 'onPause'> {
  /** The element to render. @defaultValue 'div' */
  as?: ElementType;
  /** The `children` parameter of `createLayout`: the elements that glide. @defaultValue '*' */
  select?: LayoutChildrenParam;
}

interface WatchProps {
  root: { current: HTMLElement | null };
  parameters: AutoLayoutParams;
  children?: ReactNode;
}

const isParameter = (name: string): boolean =>
  name !== 'id' && (!isProperty(name) || /^(properties|enterFrom|leaveTo|swapAt)$/.test(name));

// Only a class is told just before React changes the page.
const Watch = /* @__PURE__ */ (() =>
  class extends Component<WatchProps> {
    private _watcher: LayoutWatcher | undefined;
    private _root: HTMLElement | null = null;

    override componentDidMount(): void {
      this._root = this.props.root.current;
      if (this._root) this._watcher = new LayoutWatcher(this._root, this.props.parameters);
    }

    override getSnapshotBeforeUpdate(): null {
      this._watcher?._before();
      return null;
    }

    override componentDidUpdate(): void {
      if (this._root !== this.props.root.current) {
        this.componentWillUnmount();
        this.componentDidMount();
      } else this._watcher?._after(this.props.parameters);
    }

    override componentWillUnmount(): void {
      this._watcher?.revert();
      this._watcher = undefined;
    }

    override render(): ReactNode {
      return this.props.children;
    }
  })();

/**
 * An element whose descendants glide, enter and leave when React changes them.
 * @example <Layout as="ul">{items.map((item) => <li key={item}>{item}</li>)}</Layout>
 */
export const Layout: ForwardRefExoticComponent<LayoutProps & RefAttributes<HTMLElement>> = /* @__PURE__ */ forwardRef<
  HTMLElement,
  LayoutProps
>(function Layout({ as = 'div', select, ...props }, forwarded) {
  const root = useRef<HTMLElement>(null);
  const ref = useMemo(() => sharedRef(forwarded, (element) => (root.current = element)), [forwarded]);
  const only = (parameters: boolean): object =>
    Object.fromEntries(Object.entries(props).filter(([name]) => isParameter(name) === parameters));
  const parameters = { ...only(true), children: select };
  return createElement(Watch, { root, parameters }, createElement(as, { ...only(false), ref }));
});
