function table(entries: string): Map<string, string> {
  return new Map(Array.from(entries.matchAll(/(\w+)=(\S+)/g), ([, name = '', symbol = '']) => [name, symbol]));
}

/** What TeX's commands print. Any other, such as `\sin`, prints its own name. */
export const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...table(`alpha=α beta=β gamma=γ delta=δ epsilon=ε varepsilon=ε zeta=ζ eta=η theta=θ kappa=κ lambda=λ mu=μ nu=ν
    xi=ξ pi=π rho=ρ sigma=σ tau=τ phi=ϕ varphi=φ chi=χ psi=ψ omega=ω ell=ℓ
    Gamma=Γ Delta=Δ Theta=Θ Lambda=Λ Sigma=Σ Phi=Φ Psi=Ψ Omega=Ω
    cdot=· times=× circ=° prime=′ to=→ pm=± le=≤ leq=≤ ge=≥ geq=≥ ne=≠ approx=≈ infty=∞ land=∧ lor=∨ lnot=¬
    textbackslash=\\ textasciicircum=^ textasciitilde=~`),
  ...['left', 'right', '!', 'displaystyle'].map((name) => [name, ''] as const),
  ...[',', ';', ' ', 'quad'].map((name) => [name, ' '] as const),
]);
