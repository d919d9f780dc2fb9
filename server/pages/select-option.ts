/** One option of the partial `select`. */
export interface SelectOption {
  readonly value: string;
  readonly label: string;
}
