# The massive two-loop sunrise, after Caffo, Czyż and Remiddi (2002).
# After a change, run `npm run generate`. The format is described in docs/spec-format.md.
format: 1
name: sunrise
description: >-
  The finite parts of the four master integrals of the massive two-loop sunrise, without the factor C(n)².
  F0 is the sunrise and Fi = −∂F0/∂(mi²).

variable: p
side: below # a real p means p − i0
parameters: [m1, m2, m3, l]
functions: [F0, F1, F2, F3]
remainders: [G0, G1, G2, G3]

symbols:
  p: the Euclidean momentum squared, p², which is negative where it is timelike
  m1: the smallest mass
  m2: the middle mass
  m3: the largest mass
  l: log(μ²/(m1+m2+m3)²), which sets the scale μ of dimensional regularisation
  n: the dimension of space-time
  F0: the sunrise, without the factor C(n)², where C(n) = (2√π)^(4−n) Γ(3 − n/2)
  F1: −∂F0/∂(m1²), the sunrise with its first propagator squared
  F2: −∂F0/∂(m2²)
  F3: −∂F0/∂(m3²)
  Lx: log(m1²/μ²)
  Ly: log(m2²/μ²)
  Lz: log(m3²/μ²)
  Lp: log(p/μ²)
  lam: Källén's triangle function
  D: zero at the threshold and at the three pseudothresholds
  tadpole: the one-loop tadpole of squared mass x
  s: the sum of the signed masses a, b and c; not Mandelstam's s

# The closed form at p = 0 needs the largest mass last, and the cases below put zero masses first.
domain: [0 <= m1 <= m2 <= m3]
samples:
  - { m1: 2, m2: 3, m3: 4, l: 1/3 }
  - { m1: 1, m2: 2, m3: 5, l: 0 }

# What is written for the first name of a cycle holds for the others too, with all cycles turned together.
cycles:
  - [m1, m2, m3]
  - [x, y, z]
  - [Lx, Ly, Lz]
  - [F1, F2, F3]
  - [G1, G2, G3]
  - [a, b, c]
  - [ta, tb, tc]
  - [Yab, Ybc, Yca]

definitions:
  M: m1 + m2 + m3
  x: m1^2
  Lx: 2*log(m1/M) - l

  # The equations in n dimensions
  lam(x,y,z): x^2 + y^2 + z^2 - 2*(x*y + y*z + z*x)
  D: (p^2 + 2*(x+y+z)*p + lam(x,y,z))^2 + 64*p*x*y*z
  P(x,y,z): p^3 + (3*x+y+z)*p^2 + (3*x^2 - 2*x*(y+z) - y^2 + 10*y*z - z^2)*p + (x-y-z)*lam(x,y,z)
  Q(x,y,z): 3*p^3 + (7*x+5*y-3*z)*p^2 + (5*x^2 - 6*x*y + 2*x*z + y^2 + 14*y*z - 7*z^2)*p + (x-y-z)*lam(x,y,z)
  U(x,y,z): (2*x+y+z)*p^3 + (6*x^2 + 3*x*(y+z) + 3*y^2 + 2*y*z + 3*z^2)*p^2
    + (6*x^3 - 5*x^2*(y+z) - 4*x*(y^2+z^2) + 40*x*y*z + 3*(y+z)*(y-z)^2)*p
    + (2*x^2 - 3*x*(y+z) + (y-z)^2)*lam(x,y,z)
  W: lam(x,y,z) - 2*(x+y+z)*p - 3*p^2
  tadpole(x,Lx): x*exp((n-4)*Lx/2) / ((n-2)*(n-4))

  # What is subtracted at large p
  massTerm(x,Lx,Lp): x*(Lp^2 - 2*Lp*Lx - 5 + 6*Lx - Lx^2)/32
  F0large(Lp): p/32*(Lp - 13/4) + massTerm(x,Lx,Lp) + massTerm(y,Ly,Lp) + massTerm(z,Lz,Lp)
  F1large(Lx,Lp): -Lp^2/32 + Lp*(Lx+1)/16 + (Lx^2 - 4*Lx - 1)/32

  # Closed forms at p = 0
  share(x,y,r): 2*x/(z+x-y+r) # (z+x−y−r)/(2z), written so that nothing cancels for a light x
  XiRoot(r): (2*log(share(x,y,r))*log(share(y,x,r)) - (Lx-Lz)*(Ly-Lz)
    - 2*Li2(share(x,y,r)) - 2*Li2(share(y,x,r)) + pi^2/3) / r

  # Closed forms at p = −(a+b+c)², for signed masses a, b, c
  G(u,logU): re(Li2(-u)) + logU*log(abs(1+u)) # logU is log|u|
  # Y begins with G(a/b) − G(b/a), and G(u) + G(1/u) is elementary.
  Y(a,b,La,Lb,ta,tb): 2*G(a/b, (La-Lb)/2) - (La-Lb)^2/8 + 4*pi/3*(ta-tb)
    + pi^2/12*(sign(a) - sign(b) + 3*sign(a)*sign(b) - 1)
  Ylight(La,Lb,ta,tb): pi^2/6 - (La-Lb)^2/8 + 4*pi/3*(ta-tb) # Y as a/b → +0
  Jcircular(r): (log(r)*atan(r) - im(Li2(i*r)))/r
  Jhyperbolic(r): (re(Li2(-r) - Li2(r)) + log(r)*log(abs((1+r)/(1-r))))/(2*r)
  J(w): ifPositive(w, Jcircular(sqrt(w)), Jhyperbolic(sqrt(-w)))
  F0term(a,b,c,M,La,Lb,Yab): ((a^2+b^2)*(M^2-c^2) + 2*a^2*b^2)*(La-Lb)^2/8 - (a^2-b^2)*(M^2-c^2)*Yab
    + a*M*(5*a*M/2 - b^2 - b*c - c^2)*La - a^2*M^2*La^2

equations:
  - p * dF0/dp = (n-3)*F0 + x*F1 + y*F2 + z*F3
  - p * D * dF1/dp = ((n-4)/2*D - (n-3)*U(x,y,z))*F1
    - (n-3)*(3*n-8)/2*P(x,y,z)*F0
    - (n-3)*(y*Q(x,y,z)*F2 + z*Q(x,z,y)*F3)
    + (n-2)^2/2*W*tadpole(y,Ly)*tadpole(z,Lz)
    + (n-2)^2/(4*x)*tadpole(x,Lx)*(P(y,x,z)*tadpole(y,Ly) + P(z,x,y)*tadpole(z,Lz))

expansion:
  variable: n
  around: 4
  poles:
    F0: -(x+y+z)/8/(n-4)^2 + (p/4 + 3/2*(x+y+z) - x*Lx - y*Ly - z*Lz)/8/(n-4)
    F1: 1/8/(n-4)^2 + (Lx/8 - 1/16)/(n-4)

singularPoints:
  zero: { at: 0, regular: true }
  threshold: { at: -(m1+m2+m3)^2 }
  pseudo1: { at: -(m1+m2-m3)^2, regular: true }
  pseudo2: { at: -(m1-m2+m3)^2, regular: true }
  pseudo3: { at: -(m1-m2-m3)^2, regular: true }

# Near a zero of a function, the default accuracy refers to these sizes.
scales:
  F0: M^2/10
  F1: 1/10

charts:
  zero:
    description: The start at p = 0. It fails when one mass is the sum of the other two.
    at: 0
    path: rectangle
    definitions:
      xi: re(XiRoot(sqrt(lam(x,y,z))))
    values:
      F0: ((x-y-z)*Ly*Lz + (y-x-z)*Lx*Lz + (z-x-y)*Lx*Ly - lam(x,y,z)*xi
        - x*(Lx^2-6*Lx+7) - y*(Ly^2-6*Ly+7) - z*(Lz^2-6*Lz+7)) / 32
      F1: ((Lx-1)^2 + Lx*Ly + Lx*Lz - Ly*Lz + (x-y-z)*xi) / 32

  threshold:
    description: The threshold system, in t = 1 + p/(m1+m2+m3)², with the leading logarithms subtracted.
    change: p = M^2*t - s^2
    path: triangle
    definitions:
      a: m1
      s: a + b + c
      rho: pi*sqrt(m1*m2*m3/M^3)
      root: sqrt(a*b*c*s)
      ta: atan(a*s/root)
      Yab: Y(a,b,Lx,Ly,ta,tb)
      Kdilog: 2*s*(a*J(a*s/(b*c)) + b*J(b*s/(c*a)) + c*J(c*s/(a*b)))
      K: Kdilog + pi*root*log(64*a*b*c/((a+b)*(b+c)*(c+a)))
    ansatz:
      F0: -rho/32*M^2*t^2*log(t) + G0
      F1: rho/16*M/m1*t*log(t) + G1
    smooth: { G0: 2, G1: 1 }
    values:
      G0: (F0term(a,b,c,s,Lx,Ly,Yab) + F0term(b,c,a,s,Ly,Lz,Ybc) + F0term(c,a,b,s,Lz,Lx,Yca)
        - s^2*(11*(a^2+b^2+c^2) - 26*(a*b+b*c+c*a))/8 - 4*pi*root*(a^2+b^2+c^2+a*b+b*c+c*a)) / (16*s^2)
      G1: (s^2*(Lx^2 - Lx - 1/2) + s*(b*(Ly-Lx) + c*(Lz-Lx)) + 4*pi*root
        + (s^2-c^2)*Yab - (s^2-b^2)*Yca - (b^2-c^2)*Ybc
        - (s^2-c^2+2*b^2)*(Lx-Ly)^2/8 - (s^2-b^2+2*c^2)*(Lx-Lz)^2/8 + (b^2+c^2)*(Ly-Lz)^2/8) / (16*s^2)
    slopes: # in t. The first equation gives that of G0.
      G1: M^2 * ((pi*root*(3*a-b-c) - s*K)/a - s^2 - s*(b*(Lx-Ly) + c*(Lx-Lz))
        - c^2*Yab + b^2*Yca - (b^2-c^2)*Ybc
        - (2*b^2-c^2)*(Lx-Ly)^2/8 - (2*c^2-b^2)*(Lx-Lz)^2/8 + (b^2+c^2)*(Ly-Lz)^2/8) / (16*s^4)

  pseudo1:
    description: The pseudothreshold −(m1+m2−m3)², where the threshold's closed forms hold with one sign flipped.
    like: threshold
    path: rectangle
    definitions: { a: m1, b: m2, c: -m3, root: 0, ta: 0, K: Kdilog }
    ansatz: none
    smooth: none

  pseudo2:
    description: The pseudothreshold −(m1−m2+m3)².
    like: pseudo1
    definitions: { a: m1, b: -m2, c: m3 }

  pseudo3:
    description: The pseudothreshold −(m1−m2−m3)².
    like: pseudo1
    definitions: { a: -m1, b: m2, c: m3 }

  infinity:
    description: The system in t = (m1+m2+m3)²/p, with all that does not vanish at t = 0 subtracted.
    change: p = M^2/t
    path: triangle
    definitions:
      Lp: log(p/M^2) - l
    ansatz:
      F0: F0large(Lp) + G0
      F1: F1large(Lx,Lp) + G1
    values: { G0: 0, G1: 0 }

# The Fi of a zero mass diverges as a polynomial in its logarithm. With that logarithm set to 0, the other
# functions come out exact, and the slot of Fi holds Tbar/16. The closed forms are the same limits of those above.
cases:
  oneMassless:
    description: m1 = 0. The slot of F1 holds Tbar/16.
    when: { m1: 0 }
    definitions: { Lx: 0 }
    charts:
      zero:
        definitions:
          xi: ((Lz + 2*l - 2*log((z-y)/M^2))*(Ly-Lz) - 2*Li2(y/z) + pi^2/3) / (z-y)
      threshold:
        description: A pseudothreshold merges with the threshold, which becomes a square-root branch point.
        cyclic: false
        definitions:
          root: 0
          ta: 0
          tb: pi/2
          tc: pi/2
          Yab: Ylight(Lx,Ly,ta,tb)
          Yca: -Ylight(Lx,Lz,ta,tc)
          A: -pi/4*sqrt(m2*m3)/M
        ansatz: { F0: G0, F1: G1/t, F2: G2, F3: G3 }
        smooth: none
        values: { G1: 0 }
        slopes: none
        terms: # from the imaginary part, which is the three-body phase space
          - { power: 3/2, log: 1, G1: A }
          - { power: 3/2, G1: A*(2*log(2) - 2 - l/2) }
      infinity: {}

  twoMassless:
    description: m1 = m2 = 0. The slots of F1 and F2 hold Tbar/16.
    when: { m1: 0, m2: 0 }
    definitions: { Lx: 0, Ly: 0 }
    charts:
      zero:
        definitions:
          xi: (Lz^2 + pi^2/3) / z
      threshold:
        like: oneMassless.threshold
        description: All three pseudothresholds merge with the threshold.
        cyclic: false
        definitions:
          Ybc: Ylight(Ly,Lz,tb,tc)
        ansatz: { F2: G2/t }
        values: { G2: 0 }
        terms:
          - { power: 2, log: 2, G1: 1/16, G2: 1/16 }
          - { power: 2, log: 1, G1: -(2+l)/16, G2: -(2+l)/16 }
          - { power: 2, G1: 1/16, G2: 1/16 }
      infinity: {}

  allMassless:
    description: All masses are 0, and l = log(μ²). The slots of F1, F2 and F3 hold Tbar/16.
    when: { m1: 0, m2: 0, m3: 0 }
    definitions: { M: 1, Lx: 0, Ly: 0, Lz: 0 }
    charts:
      threshold:
        like: infinity
        description: The threshold is at p = 0, and the subtraction for large p is the whole solution.
        change: p = M^2*t
        ansatz:
          F0: F0large(Lp) + t*G0
      infinity: {}

# Plain formulas that the solver's module exports.
formulas:
  t123n(full,noSecond,noFirst,neither): -16*(full - noSecond - noFirst + neither)

  # TSIL's renormalised S, T and Tbar (Martin and Robertson), with x, y, z the squared masses and Lx = log(x/Q²)
  tsilS(F0,x,y,z,Lx,Ly,Lz): 16*F0 + (x*(1+(Lx-1)^2) + y*(1+(Ly-1)^2) + z*(1+(Lz-1)^2))/2
  tsilT(F1,Lx): 16*F1 - Lx^2/2
  tsilTbar(T,B,Lx): T + B*Lx

  # The coefficients of ε⁰, 1/ε and 1/ε² in TSIL's bold functions, where n = 4 − 2ε. In its normalisation, a function
  # is 16·(1 + π²/6·ε²) times ours, poles included: the factor is (e^(γε)·Γ(1+ε))².
  boldFinite(finite,double): 16*(finite + pi^2/24*double)
  boldSingle(single): -8*single
  boldDouble(double): 4*double
