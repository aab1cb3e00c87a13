graph [
  node [
    id 0
    label "Ana"
  ]
  node [
    id 1
    label "Bo"
  ]
  node [
    id 2
    label "Chen"
  ]
  node [
    id 3
    label "Dara"
  ]
  edge [
    source 0
    target 1
    weight 0.4
  ]
  edge [
    source 0
    target 2
    weight 0.35
  ]
  edge [
    source 0
    target 3
    weight 0.25
  ]
  edge [
    source 1
    target 2
    weight 0.25
  ]
  edge [
    source 1
    target 3
    weight 0.35
  ]
  edge [
    source 2
    target 3
    weight 0.4
  ]
]
