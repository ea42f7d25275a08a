/** What the values of an option are. */
export interface OptionType {
  /** A `switch` is on or off, a `list` may be repeated, a `file` names one to read, and a `value` is one piece of text. */
  readonly form: 'switch' | 'list' | 'file' | 'value';
  /** What stands for the value in the command's help, such as `col`. A switch has none. */
  readonly placeholder?: string;
  /** The values to choose from, if there are few. */
  readonly names?: readonly string[];
  /** Whether the text names a column, or is an uncertainty, which may be a column or an amount. */
  readonly refersTo?: 'column' | 'uncertainty';
  /** Whether the one value is a list with commas, which a method file may give as an array. */
  readonly hasCommas?: boolean;
  /** Whether the text holds numbers and no names with commas, so that a form may take a decimal comma in it. */
  readonly hasNumbers?: boolean;
  /** Whether a list of one item is kept as its text alone, as it was before the option could be repeated. */
  readonly isTextIfSingle?: boolean;
  /** Reads one piece of text. Throws `INVALID_OPTION`, with a message that says what to give. */
  parse(text: string): unknown;
  /** Writes a choice, or one item of a list, as `parse` would read it. */
  spell(value: unknown): string;
}

/** The headings of the command's help. */
export type OptionGroup =
  | 'common'
  | 'run'
  | 'rows'
  | 'uncertainties'
  | 'curve'
  | 'table'
  | 'derived'
  | 'results';

/** How a form sets an option. */
export interface OptionControl {
  /** The part of the form that holds the control. */
  readonly section:
    | 'common'
    | 'uncertainties'
    | 'curve'
    | 'limits'
    | 'reading'
    | 'derived'
    | 'rule'
    | 'instrument'
    | 'results'
    | 'place';
  /** The name of the control. */
  readonly label: string;
  /** What the control shows while it is not set. Default: the option's `default`. */
  readonly hint?: string;
}

/** One option of `polycal fit`: all that the command, a method file and a form need to know of it. */
export interface FitOption {
  /** The long flag without its dashes, which is also the key in a method file. */
  readonly flag: string;
  /** The letter of the short flag, if there is one. */
  readonly letter?: string;
  /** What the values are. */
  readonly type: OptionType;
  /** Where the command's help lists the option. */
  readonly group: OptionGroup;
  /** What the option does, as the command's help says it. */
  readonly help: string;
  /** What holds if the option is not given, in words. */
  readonly default?: string;
  /** The control that sets the option, if a form has one. */
  readonly control?: OptionControl;
  /** What a column is called when this option names it, if a form sets it above the column. */
  readonly role?: string;
  /** The flags that cannot be given with this one. */
  readonly conflicts?: readonly string[];
  /** Whether a remedy's items are added to those in force, and do not replace them. */
  readonly accumulates?: boolean;
  /** Whether only the command acts on the option, so that it has no bearing on the calibration. */
  readonly commandOnly?: boolean;
}

/** An `OptionType` that tells the compiler the type of its choice. */
export interface Typed<Choice> extends OptionType {
  readonly choice?: Choice;
}

/** An entry of the table of options. */
export const option = <Choice>(
  type: Typed<Choice>,
  rest: Omit<FitOption, 'type'>,
): FitOption & { type: Typed<Choice> } => ({ type, ...rest });

/** The choices that some entries of the table give, each under the entry's name. */
export type ChoicesOf<Entries> = {
  readonly [Name in keyof Entries]?: Entries[Name] extends { type: Typed<infer Choice> } ? Choice : never;
};
