xmlname:
  space: urn:post
  local: parcel
kind:
  version: v1
route:
  from: Bern
label:
  - 97
  - 60
  - 98
seal:
  marks:
    - name:
        space: ""
        local: fragile
      value: "yes"
extras:
  - xmlname:
      space: ""
      local: note
    text: ring
