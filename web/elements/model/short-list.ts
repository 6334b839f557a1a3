import { html, nothing, type TemplateResult } from 'lit';

const FIRST_ROWS = 5;
const MORE_ROWS = 25;

/** A list of rows that shows its first few, and more when asked. */
export class ShortList {
  private shown = FIRST_ROWS;

  constructor(
    private readonly className: string,
    private readonly changed: () => void,
  ) {}

  render<Item>(items: Item[], row: (item: Item) => TemplateResult): TemplateResult | undefined {
    if (items.length === 0) return undefined;
    const showMore = (): void => {
      this.shown += MORE_ROWS;
      this.changed();
    };
    return html`<ol class="conflicts ${this.className}">${items.slice(0, this.shown).map(row)}</ol>
      ${items.length > this.shown ? html`<button type="button" class="more" @click=${showMore}>Show more</button>` : nothing}`;
  }
}
