import { expect, test } from "vitest";
import { model as banana } from "../../examples/banana/generated/index.js";
import { model as orders } from "../../examples/sunrise-orders/generated/index.js";
import { sunrise } from "../../sunrise/index.js";
import { expectValues, valuesOf } from "../generator/support.js";

test("the banana above its threshold", () => {
  expectValues(valuesOf(banana, 32), {
    "B3 0": [0.0, 0.0],
    "B1 1": [-0.262026837173318, 0.04034421968227267],
    "B2 3": [4.297131501070044, -29.31681997792121],
    "B3 4": [-100.9338370734905, -360.57485142505044],
    "B4 4": [3.85577652009593, 0.0],
  });
});

test("the sunrise agrees with LINE in all five orders", () => {
  const masses = { m1: Math.sqrt(2), m2: Math.sqrt(3), m3: Math.sqrt(5) };
  expectValues(valuesOf(orders, -60, masses), {
    "F0 -2": [-1.25, 0.0],
    "F0 -1": [-1.5911650986618402, -0.0],
    "F0 0": [-2.4548216278192916, 1.098981881801508],
    "F0 1": [-0.6114972734095708, 0.29289526030496793],
    "F0 2": [-2.4098910198377834, -0.6282543257526849],
    "F1 -2": [0.125, 0.0],
    "F1 -1": [0.024143397569993164, -0.0],
    "F1 0": [0.11631265290132731, 0.28152265976110663],
    "F1 1": [0.47601376490398106, 0.19320689000463115],
    "F1 2": [0.4354579155421951, -0.12867049670055955],
    "F2 -2": [0.125, 0.0],
    "F2 -1": [0.07482653608351371, -0.0],
    "F2 0": [0.1770823767121549, 0.24121419870560779],
    "F2 1": [0.5067292663502834, 0.171867236366879],
    "F2 2": [0.48848012474732494, -0.10878628207969604],
    "F3 -2": [0.125, 0.0],
    "F3 -1": [0.13867973905426254, -0.0],
    "F3 0": [0.27375849551265546, 0.19665771358652884],
    "F3 1": [0.5879302323530172, 0.14544303731653754],
    "F3 2": [0.604983973459029, -0.08737572690715623],
  });
});

test("its finite parts are those of the package", () => {
  const values = valuesOf(orders, -60, { m1: 1, m2: 2, m3: 3 });
  const own = sunrise([1, 2, 3], -60, { mu: 1 }).values;
  expect(own).toHaveLength(4);
  expectValues(values, Object.fromEntries(own.map(({ re, im }, j) => [`F${j} 0`, [re, im]])));
});
