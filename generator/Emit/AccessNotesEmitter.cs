namespace TagGen.Generator;

/// <summary>Prints the one file in which an assembly tells others how its tagged properties are set.</summary>
internal static class AccessNotesEmitter
{
    public static string Emit(EquatableArray<AccessNoteModel> notes)
    {
        var code = new CodeWriter();
        code.Gap();
        foreach (AccessNoteModel note in notes)
        {
            List<string> arguments = [$"typeof({note.Owner})", Symbols.Quote(note.Name)];
            if (note.HasSetter)
                arguments.Add("HasSetter = true");
            if (note.Field is not null)
                arguments.Add($"Field = {Symbols.Quote(note.Field)}");
            if (note.FieldType is not null)
                arguments.Add($"FieldType = typeof({note.FieldType})");

            code.Line($"[assembly: Gen::MemberAccess({string.Join(", ", arguments)})]");
        }

        return code.ToString();
    }
}
