# The basis of two-loop self-energy integrals, after S. P. Martin (hep-ph/0307101).
# After a change, run `npm run generate`. The format is described in docs/spec-format.md.
format: 1
name: self-energy
description: >-
  The renormalised two-loop self-energy integrals that come with M(x,y,z,u,v), in the conventions of TSIL.
  Each name lists the squared masses of its function, so Uxzuv is U(x,z,u,v).

variable: s
side: above # a real s means s + i0
parameters: [x, y, z, u, v, qq]
functions:
  [
    M,
    Uxzuv,
    Uzxyv,
    Uyuzv,
    Uuyxv,
    Vxzuv,
    Vzxyv,
    Vyuzv,
    Vuyxv,
    Sxuv,
    Syzv,
    Txuv,
    Tuxv,
    Tvxu,
    Tyzv,
    Tzyv,
    Tvyz,
    Bxz,
    Byu,
    BB,
  ]

symbols:
  s: −p², which is positive where the momentum is timelike
  x: the squared mass of a line that meets z at one external vertex, and y inside
  y: the squared mass of a line that meets u at the other external vertex
  z: the squared mass of a line that meets u inside
  u: the squared mass of the fourth outer line
  v: the squared mass of the middle line
  qq: Q², the squared renormalisation scale
  M: the master integral, with five propagators
  Uxzuv: U(x,z,u,v), with four propagators
  Vxzuv: −∂U(x,z,u,v)/∂z
  Sxuv: the sunrise S(x,u,v)
  Txuv: −∂S(x,u,v)/∂x; Tbar where x = 0
  Bxz: the one-loop bubble B(x,z)
  BB: B(x,z)·B(y,u), which makes the equation of M linear
  L: log(x/Q²), taken as 0 for a zero mass
  A: the one-loop vacuum integral
  I: the two-loop vacuum integral
  Ip: its derivative in its first argument
  lam: Källén's triangle function
  Delta: zero at the two singular points that only the equation of M has

domain: [0 <= x, 0 <= y, 0 <= z, 0 <= u, 0 <= v, 0 < qq]
samples:
  - { x: 2, y: 3, z: 5, u: 19, v: 7, qq: 11/3 }

# The two mirror symmetries of M. What is written for one name holds for its images too.
swaps:
  - {
      x: z,
      y: u,
      Lx: Lz,
      Ly: Lu,
      Xixy: Xizu,
      Xixu: Xiyz,
      Ixy: Izu,
      Ipx: Ipz,
      Ipy: Ipu,
      Uxzuv: Uzxyv,
      Uyuzv: Uuyxv,
      Vxzuv: Vzxyv,
      Vyuzv: Vuyxv,
      Sxuv: Syzv,
      Txuv: Tzyv,
      Tuxv: Tyzv,
      Tvxu: Tvyz,
    }
  - {
      x: y,
      z: u,
      Lx: Ly,
      Lz: Lu,
      Xixu: Xiyz,
      Ipx: Ipy,
      Ipz: Ipu,
      Bxz: Byu,
      Uxzuv: Uyuzv,
      Uzxyv: Uuyxv,
      Vxzuv: Vyuzv,
      Vzxyv: Vuyxv,
      Sxuv: Syzv,
      Txuv: Tyzv,
      Tuxv: Tzyv,
      Tvxu: Tvyz,
    }

definitions:
  lam(x,y,z): x^2 + y^2 + z^2 - 2*(x*y + y*z + z*x)

  # What diverges for a zero mass does so as a polynomial in its logarithm. With that logarithm set to 0,
  # all finite functions come out exact, and the slot of a T holds Tbar.
  L(x): ifPositive(x, log(x/qq), 0)
  Lx: L(x)
  Lv: L(v)
  A(x,Lx): x*(Lx - 1)

  # The dilogarithms of the vacuum integral. Here z is the largest square, r is the root of lam(x,y,z) that has the
  # sign of z, and lx and ly are log(x/z) and log(y/z).
  share(x,y,z,r): 2*x/(z+x-y+r) # (z+x−y−r)/(2z), written so that nothing cancels for a light x
  logShare(x,y,z,r,lx): lx - log((z+x-y+r)/(2*z))
  XiRoot(x,y,z,r,lx,ly): (2*logShare(x,y,z,r,lx)*logShare(y,x,z,r,ly) - lx*ly
    - 2*Li2(share(x,y,z,r)) - 2*Li2(share(y,x,z,r)) + pi^2/3) / r
  XiFlat(x,y,z,lx,ly): ifPositive(x*y, -(lx*sqrt(z/y) + ly*sqrt(z/x))/z, ifPositive(z^2, (2 - lx - ly)/z, 0)) # at lam = 0
  XiOrdered(x,y,z,lx,ly): ifPositive(lam(x,y,z), XiRoot(x,y,z,sign(z)*sqrt(lam(x,y,z)),lx,ly),
    ifPositive(-lam(x,y,z), re(XiRoot(x,y,z,sign(z)*sqrt(lam(x,y,z)),lx,ly)), XiFlat(x,y,z,lx,ly)))
  larger(x,y): ifPositive(x-y, x, y)
  smaller(x,y): ifPositive(x-y, y, x)
  least(x,y,z): smaller(smaller(x,y),z)
  median(x,y,z): larger(smaller(x,y), smaller(larger(x,y),z))
  greatest(x,y,z): larger(larger(x,y),z)
  XiSorted(x,y,z): XiOrdered(x,y,z,L(x)-L(z),L(y)-L(z))
  Xi(x,y,z): XiSorted(least(x,y,z), median(x,y,z), greatest(x,y,z))

  I(x,y,z,Lx,Ly,Lz,xi): ((x-y-z)*Ly*Lz + (y-x-z)*Lx*Lz + (z-x-y)*Lx*Ly - lam(x,y,z)*xi)/2
    + 2*(x*Lx + y*Ly + z*Lz) - 5/2*(x+y+z)
  Ip(x,y,z,Lx,Ly,Lz,xi): Lx - (1 + Lx*(Ly+Lz) - Ly*Lz + (x-y-z)*xi)/2
  Xixy: Xi(x,y,v)
  Xixu: Xi(x,u,v)
  Ixy: I(x,y,v,Lx,Ly,Lv,Xixy)
  Ipx: Ip(x,y,v,Lx,Ly,Lv,Xixy)

  # The parts of the equations
  sunriseShift(x,Lx): x*(1 + (Lx-1)^2)/2
  slopeB(x,z): s*(x+z) - (x-z)^2
  sourceB(): (s-x+z)*A(x,Lx) + (s+x-z)*A(z,Lz) + s*(x+z-s)
  productTerm(): lam(s,y,u)*(slopeB(x,z)*BB + sourceB()*Byu)
  K(): Sxuv + (u*Tuxv + v*Tvxu + x - A(x,Lx) + u - A(u,Lu) + v - A(v,Lv) - Izu)/2 - s/8
  rhsU(): slopeB(x,z)*Uxzuv - x*(3*s+x-z)*Txuv - 2*(s+x-z)*K()

  Delta: v*s^2 + (v*(v-x-y-z-u) + (x-y)*(z-u))*s + (x*u-y*z)*(x+u-y-z) + v*(x-z)*(y-u)
  w: lam(s,x,z)*lam(s,y,u)
  b(x,y,z,u): x*((u-z-v)*(s-x-z) + 2*z*(y-x-v)) * lam(s,y,u)
  c: v*w - sumOfImages(b(x,y,z,u))
  leg(): b(x,y,z,u)*(s*Uzxyv + (2-Lx)*s*Byu + (x+3*z)/2)
    + (x*(w*(v+z-u) + c - 2*b(z,u,x,y)) - (x+z)*b(x,y,z,u))*Txuv
  middle: v*(w*s + c)*(Tvxu + Tvyz) + w*s*(A(v,Lv) - v)*(Bxz + Byu)
    + c*(2*Sxuv + 2*Syzv + s*BB - Ixy - Izu + 2*v - 2*A(v,Lv) + sumOfImages(x - A(x,Lx)))
    + w*((x-y)*(u-z) - v*(x+y+z+u+3*s)/2)

  largest: greatest(larger(x,z), larger(y,u), v)

  # The rest serves the formulas at the end.
  zeta2: pi^2/6
  ifZero(c,a,b): ifPositive(abs(c), b, a)
  Aeps(x,Lx): x*(Lx - Lx^2/2 - 1 - zeta2/2)
  Aepsp(Lx): -(Lx^2 + zeta2)/2

  # A negative square x means x − i0. In Xi, the square whose sign stands alone then takes the place of the largest.
  Ln(x): ifPositive(-x, L(-x) - i*pi, L(x))
  XiAbout(x,y,z): XiOrdered(x,y,z,Ln(x)-Ln(z),Ln(y)-Ln(z))
  XiAscending(x,y,z): ifPositive(ifPositive(z, -x*y, 1), XiAbout(y,z,x), XiAbout(x,y,z))
  XiSigned(x,y,z): XiAscending(least(x,y,z), median(x,y,z), greatest(x,y,z))

  # Xi's derivatives in x follow from lam·Xi′ + (x−y−z)·Xi = drive, and at lam = 0 from one more derivative of that.
  spread(x,y,z): (y-z)*(Ln(y) - Ln(z))/x
  drive(x,y,z): 2*Ln(x) - Ln(y) - Ln(z) - spread(x,y,z)
  Xip(x,y,z,xi): ifZero(lam(x,y,z), ((2 + spread(x,y,z))/x - xi)/(3*(x-y-z)), (drive(x,y,z) - (x-y-z)*xi)/lam(x,y,z))
  Xip2(x,y,z,xi): ifZero(lam(x,y,z), -(2*(1 + spread(x,y,z))/x^2 + 4*Xip(x,y,z,xi))/(5*(x-y-z)),
    ((2 + spread(x,y,z))/x - xi - 3*(x-y-z)*Xip(x,y,z,xi))/lam(x,y,z))
  offCusp(x,y,z): abs(y*z) + abs(x-y-z) # 0 at (x,x,0) and (x,0,x), where those derivatives diverge

  # In n = 4 − 2ε dimensions, Xi is a sum over the pairs of lines of ∫₀^φ ((4·sinh²)^ε − 1)/ε, with q = exp(−2φ).
  S12(q): ifZero(q, 0, zeta(3) - Li(3,1-q) + log(1-q)*(Li2(1-q) + log(q)*log(1-q)/2))
  arc(q,phi,logLam): 2/3*phi^3 + 2*phi*Li2(q) + Li(3,q) + zeta(3) - 2*S12(q) + (3 - logLam)*(phi^2 + Li2(q) - zeta2)
  arcs(qx,qy,phix,phiy,logLam): arc(qx*qy,phix+phiy,logLam) - arc(qx,phix,logLam) - arc(qy,phiy,logLam)
  arcPoint(x,y,z,r): 4*x*z/(z+x-y+r)^2
  arcLength(x,y,z,r): (L(x) - L(z))/2 - logShare(x,y,z,r,L(x)-L(z))
  arcSum(x,y,z,r): ifZero(r, 0,
    re(r*arcs(arcPoint(x,y,z,r), arcPoint(y,x,z,r), arcLength(x,y,z,r), arcLength(y,x,z,r), 2*log(r/qq))))
  pairCubic(l): 15 + 3*zeta2 - 2/3*zeta(3) - (7 + zeta2)*l + 3/2*l^2 - l^3/6

  # The bubble is −∫₀¹ log(D/Q²) dt, with D = t·x + (1−t)·y − t·(1−t)·s. No root or logarithm below is taken near
  # its cut: `side` says where s lies, so that rounding cannot change the sheet.
  side: ifPositive(-im(s), -1, 1)
  gap(x,y): ifPositive(lam(s,x,y), ifPositive(x+y-s, 1, -1)*sqrt(lam(s,x,y)), -i*side*sqrt(-lam(s,x,y)))
  far(x,y): (x + y - s + gap(x,y))/2 # the larger root of h² − (x+y−s)·h + x·y
  Lfar(x,y): ifPositive(far(x,y), log(far(x,y)/qq), log(-far(x,y)/qq) - i*pi*side)
  rapidity(x,y): 2*Lfar(x,y) - L(x) - L(y)
  realBetween(x,y,f): ifPositive(lam(s,x,y), f, ifZero(im(s), re(f), f)) # from the pseudothreshold to the threshold
  reflectedLi2(c,logC): zeta2 - Li2(c) - logC*log(1-c) # Li2(1−c), on the sheet that log(c) names
  farLi2(c,logC): ifPositive(c, Li2(1-c), reflectedLi2(c,logC))
  dilogarithms(x,y,h,Lh,l): l*Lh - (l^2 + (L(x)-L(y))^2)/4
    + 2*(reflectedLi2(x*y/h^2, -l) - farLi2(x/h, L(x)-Lh) - farLi2(y/h, L(y)-Lh))

  # ∫ dt/D and ∫ log(D/Q²) dt/D, which diverge at the threshold
  J(x,y): ifZero(lam(s,x,y), 2/(x+y-s), realBetween(x,y, rapidity(x,y)/gap(x,y)))
  Jlog(x,y): ifZero(lam(s,x,y), ((L(y)+2)/sqrt(y) - (L(x)+2)/sqrt(x))/(sqrt(x) - sqrt(y)),
    realBetween(x,y, dilogarithms(x,y,far(x,y),Lfar(x,y),rapidity(x,y))/gap(x,y)))
  timesLam(x,y,f): ifZero(lam(s,x,y), 0, lam(s,x,y)*f)
  bubblePole(x,y): ((y-x)*(L(x) - L(y)) + timesLam(x,y,J(x,y)))/(2*s)

  # f, or its limit at s = 0 for equal or for unequal squares
  withLimits(x,y,f,equal,unequal): ifZero(s, ifZero(x-y, equal, unequal), f)
  B(x,y): withLimits(x,y, 2 - (L(x) + L(y))/2 + bubblePole(x,y), -L(x), (A(x,L(x)) - A(y,L(y)))/(y-x))
  Bp(x,y): withLimits(x,y, ((x-y-s)*J(x,y) - L(x) + L(y))/(2*s), -1/(2*x), (L(x) + B(x,y))/(y-x))
  Beps(x,y): withLimits(x,y, zeta2/2 + 2*B(x,y) + ((x-y+s)*L(x)^2 - (x-y-s)*L(y)^2 - 2*timesLam(x,y,Jlog(x,y)))/(4*s),
    -Aepsp(L(x)), (Aeps(x,L(x)) - Aeps(y,L(y)))/(y-x))
  Bepsp(x,y): withLimits(x,y, (L(x)^2 - L(y)^2 - 2*(x-y-s)*Jlog(x,y))/(4*s), L(x)/(2*x), (Aepsp(L(x)) + Beps(x,y))/(y-x))

# The sunrise (x,u,v), and by symmetry the sunrise (y,z,v)
uses:
  - spec: sunrise.yaml
    with:
      p: -s
      x: x
      y: u
      z: v
      Lx: Lx
      Ly: Lu
      Lz: Lv
      F0: (Sxuv - sunriseShift(x,Lx) - sunriseShift(u,Lu) - sunriseShift(v,Lv))/16
      F1: (Txuv + Lx^2/2)/16
      F2: (Tuxv + Lu^2/2)/16
      F3: (Tvxu + Lv^2/2)/16

equations:
  - s * lam(s,x,z) * dBxz/ds = slopeB(x,z)*Bxz + sourceB()
  - s * w * dBB/ds = sumOfImages(productTerm())/2
  - s * lam(s,x,z) * dUxzuv/ds = rhsU()
  - s * lam(s,x,z)^2 * dVxzuv/ds = lam(s,x,z)*(slopeB(x,z)*Vxzuv - (s+2*x-2*z)*Uxzuv - x*Txuv - 2*K() - (s+x-z)*Ipz)
    - 2*(s+x-z)*rhsU()
  - Delta * w * (s*dM/ds + M) = middle + sumOfImages(leg())

singularPoints:
  zero: { at: 0, regular: true }
  thresholdXZ: { at: (sqrt(x) + sqrt(z))^2 }
  pseudoXZ: { at: (sqrt(x) - sqrt(z))^2, regular: true }
  thresholdYU: { at: (sqrt(y) + sqrt(u))^2 }
  pseudoYU: { at: (sqrt(y) - sqrt(u))^2, regular: true }
  thresholdXUV: { at: (sqrt(x) + sqrt(u) + sqrt(v))^2 }
  pseudoXUV: { at: (sqrt(x) - sqrt(u) - sqrt(v))^2, regular: true }
  pseudoUXV: { at: (sqrt(u) - sqrt(x) - sqrt(v))^2, regular: true }
  pseudoVXU: { at: (sqrt(v) - sqrt(x) - sqrt(u))^2, regular: true }
  thresholdYZV: { at: (sqrt(y) + sqrt(z) + sqrt(v))^2 }
  pseudoYZV: { at: (sqrt(y) - sqrt(z) - sqrt(v))^2, regular: true }
  pseudoZYV: { at: (sqrt(z) - sqrt(y) - sqrt(v))^2, regular: true }
  pseudoVYZ: { at: (sqrt(v) - sqrt(y) - sqrt(z))^2, regular: true }
  anomalous: { rootsOf: Delta, regular: true }

# Near a zero of a function, the default accuracy refers to these sizes. M and V have none, since they fall with s.
scales:
  Uxzuv: 1/10
  Sxuv: largest/10
  Txuv: 1/10
  Tvxu: 1/10
  Bxz: 1/10
  BB: 1/10

divergent: { Txuv: x, Tvxu: v, Vxzuv: z }

charts:
  infinity:
    description: The series in t = −Q²/s. One constant for each function fixes it, logarithms included.
    change: s = -qq/t
    values: { Uxzuv: 11/2, Vxzuv: 0, Txuv: -2*Lx - 1/2, Tvxu: -2*Lv - 1/2, Bxz: 2, BB: 4 }
    terms:
      - { power: -1, Sxuv: -13/8*qq }
    slopes: { M: 6*zeta(3)/qq }

  zero:
    description: At s = 0 a sunrise is a vacuum integral, and the other functions are fixed by being finite.
    at: 0
    values:
      Sxuv: I(x,u,v,Lx,Lu,Lv,Xixu)
      Txuv: -Ip(x,u,v,Lx,Lu,Lv,Xixu)
      Tvxu: -Ip(v,x,u,Lv,Lx,Lu,Xixu)

# Here Delta vanishes for every s, and so does the rest of the equation of M. The conditions are put in one after
# the other, so that a common factor v cancels before v goes to 0.
cases:
  equalPairs:
    description: M(x,x,z,z,0).
    when: { y: x, u: z, v: 0 }
  masslessXY:
    description: M(0,0,z,u,0).
    when: { x: 0, y: 0, v: 0 }
  masslessZU:
    description: M(x,y,0,0,0).
    when: { z: 0, u: 0, v: 0 }

# Closed forms. A p in a name is a derivative in the first square, and eps the coefficient of ε.
formulas:
  vacuumA(x,qq): A(x,Ln(x))
  vacuumAp(x,qq): Ln(x)
  vacuumAeps(x,qq): Aeps(x,Ln(x))

  vacuumI(x,y,z,qq): I(x,y,z,Ln(x),Ln(y),Ln(z),XiSigned(x,y,z))
  vacuumIp(x,y,z,qq): Ip(x,y,z,Ln(x),Ln(y),Ln(z),XiSigned(x,y,z))
  vacuumIp2(x,y,z,qq): ifZero(offCusp(x,y,z), -Ln(x)/x,
    ((2 - Ln(y) - Ln(z))/x - XiSigned(x,y,z) - (x-y-z)*Xip(x,y,z,XiSigned(x,y,z)))/2)
  vacuumIpp(x,y,z,qq): ifZero(offCusp(x,y,z), 1/x,
    ((Ln(z) - Ln(x))/y + XiSigned(x,y,z) - (x-y-z)*Xip(y,x,z,XiSigned(x,y,z)))/2)
  vacuumIp3(x,y,z,qq): ifZero(offCusp(x,y,z), (Ln(x) - 1/2)/x^2,
    ((Ln(y) + Ln(z) - 2)/x^2 - 2*Xip(x,y,z,XiSigned(x,y,z)) - (x-y-z)*Xip2(x,y,z,XiSigned(x,y,z)))/2)
  vacuumIeps(x,y,z,qq): ((z-x-y)*pairCubic(L(x)+L(y)) + (y-x-z)*pairCubic(L(x)+L(z)) + (x-y-z)*pairCubic(L(y)+L(z)))/2
    - arcSum(least(x,y,z), median(x,y,z), greatest(x,y,z), sqrt(lam(x,y,z)))

  bubble(x,y,s,qq): B(x,y)
  bubbleP(x,y,s,qq): Bp(x,y)
  bubbleSlope(x,y,s,qq): withLimits(x,y, -(bubblePole(x,y) + 1 + (x+y-s)*J(x,y)/2)/s,
    1/(6*x), (x^2 - y^2 - 2*x*y*(L(x) - L(y)))/(2*(x-y)^3))
  bubbleEps(x,y,s,qq): Beps(x,y)

  # These are 0 where the bubble diverges, and where its derivatives do.
  bubbleSize(x,y,s): x + y + abs(s)
  offThreshold(x,y,s): ifPositive(x+y-s, 1, lam(s,x,y))

  dilogarithm(z): Li2(z)
  trilogarithm(z): Li(3,z)

  # F is the renormalised function. In a bold function, the digit is the power of 1/ε.
  Tbar(F,x,y,z,s,qq): F + ifPositive(x, L(x)*B(y,z), 0)
  boldS0(F,x,y,z,qq): F + Aeps(x,L(x)) + Aeps(y,L(y)) + Aeps(z,L(z))
  boldS1(x,y,z,s,qq): s/4 - (x+y+z)/2 + A(x,L(x)) + A(y,L(y)) + A(z,L(z))
  boldS2(x,y,z): -(x+y+z)/2
  boldT0(F,x,qq): F - Aepsp(L(x))
  boldT1(x,qq): 1/2 - L(x)
  boldT2(): 1/2
  boldU0(F,x,y,s,qq): F + Beps(x,y)
  boldU1(x,y,s,qq): 1/2 + B(x,y)
  boldU2(): 1/2
  boldV0(F,x,y,s,qq): F - Bepsp(y,x)
  boldV1(x,y,s,qq): -Bp(y,x)
  boldV2(): 0
