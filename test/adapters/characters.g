# GAP's characters of the symmetric group: permutahedron check -- gap -q -b characters.g
LoadPackage("ctbllib");
SetPrintFormattingStatus("*stdout*", false);
generic := CharacterTable("Symmetric");

# GAP's core has no JSON reader, but the values needed here are GAP expressions as they stand.
Entry := function(line, name, last)
  local from;
  from := PositionSublist(line, Concatenation("\"", name, "\":")) + Length(name) + 3;
  return line{[from .. Position(line, last, from)]};
end;

input := InputTextUser();
line := ReadLine(input);
while line <> fail do
  while Last(line) <> '\n' do Append(line, ReadLine(input)); od;
  Print("{\"id\":", Entry(line, "id", ','), "\"result\":");
  if PositionSublist(line, "\"op\":\"hello\"") <> fail then
    Print("{\"protocol\":1,\"name\":\"GAP\",\"ops\":[\"character\"],\"maxN\":14}}\n");
  else
    shape := EvalString(Entry(line, "shape", ']'));
    Print("\"", generic.irreducibles[1][1](Sum(shape), shape, EvalString(Entry(line, "cycleType", ']'))), "\"}\n");
  fi;
  line := ReadLine(input);
od;
QUIT;
