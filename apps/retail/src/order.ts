/** A row of `/api/orders`. Amounts are in whole euros. */
export interface Order {
  readonly id: string;
  readonly date: string;
  readonly country: 'France' | 'Germany' | 'Italy' | 'Netherlands' | 'Spain';
  readonly city: string;
  readonly channel: 'Web' | 'Store' | 'App' | 'Trade';
  readonly category: 'Furniture' | 'Lighting' | 'Textiles' | 'Kitchen' | 'Garden';
  readonly product: string;
  readonly units: number;
  readonly amount: number;
  readonly cost: number;
}
