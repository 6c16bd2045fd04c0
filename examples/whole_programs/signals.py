"""Random numbers, an FFT, a matrix product and an ODE solver, with a hash of each result."""

import hashlib

import numpy as np
from scipy import fft, integrate

noise = np.random.default_rng(1).lognormal(size=(512, 512))
spectrum = fft.fft2(np.tanh(noise) ** 2.4)
product = np.log(np.abs(spectrum)) @ noise
pendulum = integrate.solve_ivp(
    lambda t, y: [y[1], 1.2 * np.cos(2 * t / 3) - y[1] / 2 - np.sin(y[0])], (0, 300), [0.2, 0], rtol=1e-9
)
for name, result in {"noise": noise, "spectrum": spectrum, "product": product, "pendulum": pendulum.y}.items():
    print(name, hashlib.sha256(result.tobytes()).hexdigest()[:16])
