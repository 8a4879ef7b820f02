const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));

/** Elements that have no content and no end tag. */
export const VOID = names('area base br col embed hr img input link meta param source track wbr');

/** Blocks with an empty line before and after. */
export const PARAGRAPHS = names('p h1 h2 h3 h4 h5 h6 blockquote pre ul ol menu dl table hr figure address');

/** Blocks that only start a new line. */
export const LINES = names(
  'div center section article aside header footer main nav form fieldset legend details summary ' +
    'figcaption caption li dt dd tr option',
);

/** Elements whose content a reader does not see as text. */
export const UNSEEN = names('script style title template svg iframe noembed noframes datalist rp');
