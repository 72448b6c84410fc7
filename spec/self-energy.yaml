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

  # The dilogarithms of the vacuum integral, with z the largest square and r the root of lam(x,y,z)
  share(x,y,z,r): 2*x/(z+x-y+r) # (z+x−y−r)/(2z), written so that nothing cancels for a light x
  logShare(x,y,z,r): L(x) - log((z+x-y+r)/(2*qq))
  XiRoot(x,y,z,r): (2*logShare(x,y,z,r)*logShare(y,x,z,r) - (L(x)-L(z))*(L(y)-L(z))
    - 2*Li2(share(x,y,z,r)) - 2*Li2(share(y,x,z,r)) + pi^2/3) / r
  XiFlat(x,y,z): ifPositive(x*y, ((L(z)-L(x))/sqrt(y) + (L(z)-L(y))/sqrt(x))/sqrt(z),
    ifPositive(z, (2 + 2*L(z) - L(x) - L(y))/z, 0)) # where lam = 0
  XiSorted(x,y,z): ifPositive(abs(lam(x,y,z)), re(XiRoot(x,y,z,sqrt(lam(x,y,z)))), XiFlat(x,y,z))
  larger(x,y): ifPositive(x-y, x, y)
  smaller(x,y): ifPositive(x-y, y, x)
  Xi(x,y,z): XiSorted(smaller(x,y), smaller(larger(x,y),z), larger(larger(x,y),z))

  I(x,y,z,xi): ((x-y-z)*L(y)*L(z) + (y-x-z)*L(x)*L(z) + (z-x-y)*L(x)*L(y) - lam(x,y,z)*xi)/2
    + 2*(x*L(x) + y*L(y) + z*L(z)) - 5/2*(x+y+z)
  Ip(x,y,z,xi): L(x) - (1 + L(x)*(L(y)+L(z)) - L(y)*L(z) + (x-y-z)*xi)/2
  Xixy: Xi(x,y,v)
  Ixy: I(x,y,v,Xixy)
  Ipx: Ip(x,y,v,Xixy)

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

  total: ifPositive(x+y+z+u+v, x+y+z+u+v, qq)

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

# Near a zero of a function, the default accuracy refers to these sizes.
scales:
  M: 1/(10*total)
  Uxzuv: 1/10
  Vxzuv: 1/(10*total)
  Sxuv: total/10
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

# Plain formulas that the solver's module exports.
formulas:
  vacuumA(x,qq): A(x,L(x))
  vacuumI(x,y,z,qq): I(x,y,z,Xi(x,y,z))
  vacuumIp(x,y,z,qq): Ip(x,y,z,Xi(x,y,z))
