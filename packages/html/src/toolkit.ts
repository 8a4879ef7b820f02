// For renderers and themes that read or change HTML. An app needs none of this.
export { HtmlEditor } from './parse/editor.js';
export { type Attribute, attributeOf, scanHtml, type Tag, type Visitor } from './parse/scan.js';
