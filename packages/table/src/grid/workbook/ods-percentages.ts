// SheetJS gives a cell of an ods file the number format of its own style alone. It does not read the style of the cell's
// column, or the conditions of a format. So each cell that shows a percentage is given a style that says so.

const STYLE = 'polycal-percentage';

const DEFINITION =
  `<number:percentage-style style:name="${STYLE}"><number:number number:min-integer-digits="1"/><number:text>%</number:text></number:percentage-style>` +
  `<style:style style:name="${STYLE}" style:family="table-cell" style:data-style-name="${STYLE}"/>`;

/** The attributes of a cell, and the text that it shows if that follows at once. */
const CELL = /<table:table-cell\b([^<>]*)>(?=(?:\s*<text:p>([^<]*))?)/g;

/** Whether a cell shows a hundred times its value. A format may also put a % sign after a number, and leave the number as it is. */
function showsPercentage(attributes: string, shown: string): boolean {
  if (/value-type="percentage"/.test(attributes)) return shown === '' || shown.includes('%');
  const value = Math.abs(Number(attributes.match(/:value="([^"]*)"/)?.[1]));
  const number = Number(shown.replace(',', '.').match(/\d[\d.]*/)?.[0]);
  return shown.includes('%') && Math.abs(number - 100 * value) < Math.abs(number - value);
}

/** The content of an ods file, in which a cell has a style of percentages exactly if it shows one. */
export function withPercentagesStyled(content: string): string {
  if (!content.includes('%') && !content.includes('"percentage"')) return content;
  return content
    .replace(CELL, (tag, attributes: string, shown = '') => {
      const isPercentage = showsPercentage(attributes, shown);
      if (!isPercentage && !/value-type="percentage"/.test(attributes)) return tag;
      const style = isPercentage ? ` table:style-name="${STYLE}"` : '';
      return `<table:table-cell${style}${attributes.replace(/\stable:style-name="[^"]*"/, '')}>`;
    })
    .replace(/<office:body\b/, `${DEFINITION}$&`);
}
