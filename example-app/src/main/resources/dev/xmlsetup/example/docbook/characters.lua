-- Keeps every character in sight: none vanishes for want of a glyph, and none runs off the page.
local GLYPH, KERN = node.id("glyph"), node.id("kern")
local SPARE_FONTS = { "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", "latinmodern-math.otf" }
local characters, parameters = fonts.hashes.characters, fonts.hashes.parameters

local spares = table.setmetatableindex(function(known, size)
  known[size] = {}
  for _, file in ipairs(SPARE_FONTS) do
    if resolvers.findfile(file) ~= "" then
      table.insert(known[size], (fonts.definers.define { name = "file:" .. file, size = size }))
    end
  end
  return known[size]
end)

-- In a listing, a spare character must be as wide as the others. DejaVu's are 0.602 of its size.
local SPARE_MONO = "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf"
local monospaced = table.setmetatableindex(function(known, font)
  local narrow, wide = characters[font][string.byte("i")], characters[font][string.byte("M")]
  known[font] = narrow and wide and narrow.width == wide.width and resolvers.findfile(SPARE_MONO) ~= ""
    and (fonts.definers.define { name = "file:" .. SPARE_MONO, size = math.round(wide.width / 0.602) })
    or false
  return known[font]
end)

-- Takes a missing character from a spare font, or else shows its code.
local function supply(head, glyph)
  local mono = monospaced[glyph.font]
  if mono and characters[mono][glyph.char] then
    glyph.font = mono
    return head
  end
  for _, spare in ipairs(spares[parameters[glyph.font].size]) do
    if characters[spare][glyph.char] then
      glyph.font = spare
      return head
    end
  end
  local code = string.format("[U+%04X", glyph.char)
  logs.report("docbook", "no font has %s]", code)
  glyph.char = string.byte("]")
  for letter in code:gmatch(".") do
    local copy = node.copy(glyph)
    copy.char = letter:byte()
    head = node.insert_before(head, glyph, copy)
  end
  return head
end

-- A long word may break after its punctuation, before an inner capital and, if all else fails, anywhere.
local function penalty(run, previous, char)
  if run >= 5 and previous < 128 and string.char(previous):find("[/._,;:=&|-]") then
    return 500
  end
  if run >= 8 and previous < 128 and char < 128 and string.char(previous, char):find("%l%u") then
    return 3000
  end
  return run >= 12 and 9000
end

function userdata.keepinsight(first)
  local head, run, previous = nodes.tonode(first), 0, 0
  for item, id in node.traverse(head) do
    if id == GLYPH and item.char > 0 then -- ConTeXt uses character 0 as a marker
      local cost = penalty(run, previous, item.char)
      if cost then
        head = node.insert_before(head, item, nodes.pool.penalty(cost))
      end
      if not characters[item.font][item.char] then
        head = supply(head, item)
      end
      run, previous = run + 1, item.char
    elseif id ~= KERN then
      run = 0
    end
  end
  return nodes.tonut(head)
end

-- A word with a digit, an underscore or an inner capital is an identifier, which takes no hyphen.
local function protect(word)
  local letters = {}
  for i, glyph in ipairs(word) do
    letters[i] = glyph.char < 128 and string.char(glyph.char) or "x"
  end
  local text = table.concat(letters)
  if text:find("[%d_]") or text:find("%a%u") then
    for _, glyph in ipairs(word) do
      glyph.left = 63 -- more letters before a hyphen than a word can have
    end
  end
end

function userdata.keepidentifiers(first)
  local word = {}
  for item, id in node.traverse(nodes.tonode(first)) do
    if id == GLYPH then
      word[#word + 1] = item
    elseif id ~= KERN and #word > 0 then
      protect(word)
      word = {}
    end
  end
  protect(word)
  return first
end

nodes.tasks.appendaction("processors", "before", "userdata.keepidentifiers", nil, "nut", "enabled")
nodes.tasks.appendaction("processors", "after", "userdata.keepinsight", nil, "nut", "enabled")
