// The look of every PDF from the built-in engine. problembank.sty is its twin for LaTeX.

#let rule = 0.5pt
#let faint = luma(90)

#let setup(paper, body) = {
  set page(paper: paper, margin: 0.85in)
  set text(font: "New Computer Modern", size: 11pt, lang: "en", hyphenate: false, ligatures: false)
  set par(leading: 0.6em, spacing: 1.1em)
  show heading: none
  show math.equation.where(block: true): set align(left)
  body
}

// Scales down what is wider than its place.
#let fit(body) = layout(room => {
  let width = measure(body).width
  if width <= room.width { body } else {
    scale(room.width / width * 100%, reflow: true, origin: left, box(width: width, body))
  }
})

#let fit-inline(body, room) = context {
  let width = measure(body).width
  if width <= room { body } else {
    box(scale(room / width * 100%, reflow: true, box(width: width, body)))
  }
}

#let drawing(svg, width, alt: none) = image(bytes(svg), format: "svg", width: width, alt: alt)

#let field(name, value) = stack(
  spacing: 4pt,
  block(width: 100%, stroke: (bottom: rule), inset: (bottom: 4pt), fit(value + hide[X])),
  text(8pt, fill: faint, name),
)

#let masthead(title, course, name, student, code, qr) = {
  let fields = (("Name", name, 1fr), ("Student ID", student, 27%), ("Variant", code, 16%))
  let lines = {
    if course != "" { block(below: 0.7em, fit(course)) }
    block(below: 1.5em, fit(text(17pt, weight: "bold", title)))
    grid(
      columns: fields.map(it => it.at(2)),
      column-gutter: 1.2em,
      align: bottom,
      ..fields.map(it => field(it.at(0), it.at(1))),
    )
  }
  block(below: 1.1em, if qr == none { lines } else {
    grid(columns: (1fr, auto), column-gutter: 1.2em, align: bottom, lines, qr)
  })
}

// The heading is a bookmark, by which the batch is cut into one file for each student.
#let booklet(last, title, course, name, student, code, owner, qr, body) = page(
  footer: context {
    set text(9pt, fill: faint)
    let first = query(selector(heading).before(last)).last().location().page()
    let pages = locate(last).page() - first + 1
    grid(
      columns: (1fr, auto, auto),
      column-gutter: 2em,
      align: bottom,
      fit(owner),
      [Variant #code],
      [Page #(here().page() - first + 1) of #pages],
    )
  },
  {
    place(heading("booklet"))
    masthead(title, course, name, student, code, qr)
    body
    place[#metadata(none)#last]
  },
)

#let instructions(..paragraphs) = block(below: 1.2em, text(9.5pt, {
  set par(spacing: 0.95em)
  paragraphs.pos().map(par).join()
}))

#let problem(title, points) = block(
  sticky: true,
  width: 100%,
  above: 1.7em,
  below: 0.9em,
  stroke: (bottom: rule),
  inset: (bottom: 5pt),
  grid(columns: (1fr, auto), column-gutter: 1em, align: bottom, text(12pt, weight: "bold", title), points),
)

#let subheading(body) = block(sticky: true, above: 1.4em, strong(body))

#let lead-in(body) = block(sticky: true, par(body))

#let picture(svg, width, alt) = block(width: 100%, align(center, drawing(svg, width, alt: alt)))

#let question(label, body, aside) = block(above: 0.75em, grid(
  columns: (2.7em, 1fr, auto),
  strong(label), body, pad(left: 1.2em, aside),
))

#let answer(label, symbol, unit, wide) = grid(
  columns: (2.4em, 4.2em, 1fr, if wide { 0pt } else { 4.1em }),
  align: (left + horizon, right + horizon, horizon, left + horizon),
  strong(label),
  pad(right: 0.35em, fit(symbol)),
  rect(width: 100%, height: if wide { 48pt } else { 30pt }, stroke: 0.7pt),
  if not wide { pad(left: 0.35em, fit(unit)) },
)

// With less than 5 cm to work in, the boxes move to the foot of the next page.
#let answers(..rows) = {
  let rows = rows.pos().map(row => block(above: 7pt, below: 0pt, breakable: false, row))
  if rows.len() > 9 { v(5cm) + rows.join() } else {
    place(bottom, float: true, clearance: 0pt, pad(top: 5cm, rows.join()))
    place.flush()
  }
}

#let pair(first, ..second) = grid(columns: (1fr, 1fr), column-gutter: 0.8em, first, ..second)

#let equation(body) = block(above: 0.9em, below: 0.9em, inset: (left: 2em), breakable: false, body)

#let boxed(body, tag) = {
  box(stroke: 0.7pt, inset: (x: 4pt, y: 3.5pt), text(top-edge: "bounds", bottom-edge: "bounds", body))
  h(1em)
  box(text(font: "New Computer Modern", weight: "bold", tag))
}

#let raised(body) = super(typographic: false, baseline: -0.38em, size: 0.73em, body)

#let key-pages(title, note, body) = page(
  columns: 2,
  margin: (x: 0.6in, top: 0.95in, bottom: 0.6in),
  header: grid(columns: (1fr, auto), column-gutter: 1em, align: bottom, fit(strong(title)), text(9pt, note)),
  text(9pt, body),
)

#let key-table(owner, code, ..cells) = block(breakable: false, below: 1.3em, {
  grid(columns: (1fr, auto), column-gutter: 1em, align: bottom, fit(strong(owner)), [Variant #code])
  v(4pt, weak: true)
  grid(
    columns: (auto, auto, auto, 1fr, auto),
    inset: (x, y) => (left: if x == 0 { 0pt } else { 8pt }, y: 2.7pt),
    align: (left + horizon,) * 4 + (right + horizon,),
    grid.hline(stroke: 0.7pt),
    ..("Part", "", "Answer", "Accept", "Pts").map(it => text(7.5pt, fill: faint, it)),
    grid.hline(stroke: 0.3pt),
    ..cells,
    grid.hline(stroke: 0.3pt),
  )
})

#let key-formula(body) = grid.cell(colspan: 2, fit(text(top-edge: "bounds", bottom-edge: "bounds", body)))
