# Typical room-temperature values, SI | US, each rounded in its own system.
# E and G: elastic and shear moduli. alpha: thermal expansion. S_y: yield strength in tension.
materials:
  steel:  # quenched and tempered alloy
    E: 200 GPa | 29000 ksi
    G: 77 GPa | 11200 ksi
    alpha: 11.7e-6 1/degC | 6.5e-6 1/degF
    S_y: 690 MPa | 100 ksi
  structural steel:
    E: 200 GPa | 29000 ksi
    G: 77 GPa | 11200 ksi
    alpha: 11.7e-6 1/degC | 6.5e-6 1/degF
    S_y: 250 MPa | 36 ksi
  high-strength steel:  # low alloy
    E: 200 GPa | 29000 ksi
    G: 77 GPa | 11200 ksi
    alpha: 11.7e-6 1/degC | 6.5e-6 1/degF
    S_y: 345 MPa | 50 ksi
  stainless steel:  # 302, cold-rolled
    E: 190 GPa | 28000 ksi
    G: 75 GPa | 10800 ksi
    alpha: 17.3e-6 1/degC | 9.6e-6 1/degF
    S_y: 520 MPa | 75 ksi
  aluminum:  # 6061-T6
    E: 70 GPa | 10100 ksi
    G: 26 GPa | 3700 ksi
    alpha: 23.6e-6 1/degC | 13.1e-6 1/degF
    S_y: 240 MPa | 35 ksi
  high-strength aluminum:  # 2014-T6
    E: 73 GPa | 10600 ksi
    G: 27 GPa | 3900 ksi
    alpha: 23e-6 1/degC | 12.8e-6 1/degF
    S_y: 410 MPa | 60 ksi
  brass:  # yellow, cold-rolled
    E: 105 GPa | 15000 ksi
    G: 39 GPa | 5600 ksi
    alpha: 20.9e-6 1/degC | 11.6e-6 1/degF
    S_y: 410 MPa | 60 ksi
  bronze:  # manganese
    E: 105 GPa | 15000 ksi
    G: 39 GPa | 5600 ksi
    alpha: 21.6e-6 1/degC | 12e-6 1/degF
    S_y: 330 MPa | 48 ksi
  copper:  # hard-drawn
    E: 120 GPa | 17000 ksi
    G: 44 GPa | 6400 ksi
    alpha: 16.9e-6 1/degC | 9.4e-6 1/degF
    S_y: 265 MPa | 39 ksi
  titanium:  # Ti-6Al-4V
    E: 115 GPa | 16500 ksi
    G: 44 GPa | 6400 ksi
    alpha: 9.5e-6 1/degC | 5.3e-6 1/degF
    S_y: 830 MPa | 120 ksi
