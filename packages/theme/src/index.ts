export { Footer } from './components/brand.js';
export { Button, type ButtonProps } from './components/button.js';
export {
  Box,
  type BoxProps,
  Column,
  type ColumnProps,
  Columns,
  type ColumnsProps,
  Container,
  type ContainerProps,
} from './components/container.js';
export { Divider, Markdown, OneTimeCode } from './components/content.js';
export { Image, type ImageProps } from './components/image.js';
export { Layout, type LayoutProps } from './components/layout.js';
export { type Adjustment, type LineItem, LineItems, type LineItemsProps } from './components/line-items.js';
export { Preheader } from './components/preheader.js';
export type { Align, BlockProps, StyleProps } from './components/shared.js';
export { Table, type TableColumn, type TableProps } from './components/table.js';
export { type ThemeOptions, theme } from './plugin.js';
export type { Colors, Logo, Picture, ThemeSettings } from './settings/settings.js';
export type { Theme } from './settings/theme.js';
export { useTheme } from './use-theme.js';
