using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>
/// Prints the half of a type's direct Protobuf code that reads. One loop takes the scalars and notes where the other records
/// lie, in whatever order they come. Those are read afterwards.
/// </summary>
internal static class ProtobufReadEmitter
{
    /// <summary>Up to this field number, a tag takes one byte.</summary>
    private const int GreatestShortNumber = 15;

    public static void Emit(CodeWriter code, TypeModel type, ProtobufModel message)
    {
        List<(MemberModel Member, ProtobufField Field)> fields = [.. message.Fields
            .Select(field => (Member: type.Members[field.Index], field))
            .Where(item => !item.Member.Has(MemberTraits.NotRead))];
        string givesUp = $"input.GiveUp<{type.Type}>()";

        code.Gap();
        using CodeWriter.Block method =
            code.Open($"public override {type.Type} Read(ref Gen::ProtobufInput input, int at, int end)");
        foreach ((MemberModel member, ProtobufField field) in fields)
        {
            code.Line(field.IsReadInPlace
                ? $"{member.Type} {Statements.Local("new", member)} = {ZeroOf(field)};"
                : $"Gen::ProtobufRecords {RecordsOf(member)} = default;");
            if (field is { IsReadInPlace: true, KeepsInitial: true })
                code.Line($"bool {Statements.Local("has", member)} = false;");
        }

        EmitLoop(code, fields);
        code.Gap();
        code.Under("if (at != end || !input.Begin())", $"return {givesUp};");
        code.Gap();
        foreach ((MemberModel member, ProtobufField field) in fields.Where(item => !item.Field.IsReadInPlace))
            code.Line(ReadAfterwards(member, field, type.Index(field.Index)));

        code.Under("if (!input.End())", "return default;");
        new KnownPresence("input.Refuse(refusal)", givesUp, index => PresenceOf(fields, index)) { Key = TagKeys.Proto }
            .EmitConstruction(code, type);
    }

    private static void EmitLoop(CodeWriter code, List<(MemberModel Member, ProtobufField Field)> fields)
    {
        using CodeWriter.Block loop = code.Open("while (at < end)");
        code.Line("uint tag = input.ReadTag(ref at);");
        using CodeWriter.Block cases = code.Open("switch (tag >> 3)");
        foreach ((MemberModel member, ProtobufField field) in fields)
        {
            string step = field.IsReadInPlace
                ? $"{Statements.Local("new", member)} = {ReadInPlace(field)}"
                : $"input.Note(ref at, tag, ref {RecordsOf(member)})";
            if (field is { IsReadInPlace: true, KeepsInitial: true })
                step += $"; {Statements.Local("has", member)} = true";

            int next = fields.Select(item => item.Field.Number).Where(number => number > field.Number).DefaultIfEmpty().Min();
            string[] goesOn = next is > 0 and <= GreatestShortNumber
                ? [$"if (input.TryTakeTag(ref at, end, {next}, out tag))", $"    goto case {next};"]
                : [];
            code.Section($"case {field.Number}:", [$"{step};", .. goesOn, "break;"]);
        }

        code.Section("default:", "at = input.SkipUnknown(at, tag);", "break;");
    }

    private static string RecordsOf(MemberModel member) => Statements.Local("recordsOf", member);

    private static string ZeroOf(ProtobufField field) => field switch
    {
        { IsNullable: false, Form: ProtobufForm.String } => "\"\"",
        { IsNullable: false, Form: ProtobufForm.Bytes } => "[]",
        _ => "default",
    };

    private static string ReadInPlace(ProtobufField field)
    {
        string cast = field.WireType == field.ValueType ? "" : $"({field.ValueType})";
        string method = field.Form switch
        {
            ProtobufForm.Text => $"ReadScalar<{field.ValueType}, {field.Scalar}>",
            ProtobufForm.Varint or ProtobufForm.ZigZag or ProtobufForm.Fixed => $"Read{field.Form}<{field.WireType}>",
            _ => $"Read{field.Form}",
        };
        return $"{cast}input.{method}(ref at, tag)";
    }

    private static string ReadAfterwards(MemberModel member, ProtobufField field, string index)
    {
        string local = Statements.Local("new", member);
        string records = RecordsOf(member);
        string generic = $"<{member.Type}, {member.Shape}>(Member({index})";
        if (field.Form == ProtobufForm.Generic)
            return $"bool {Statements.Local("has", member)} = input.TryRead{generic}, {records}, out {member.Type} {local});";

        string read = field switch
        {
            { Form: ProtobufForm.Map } => $"input.ReadMap<{field.ValueType}>(Member({index}), {records})",
            { Container: ProtobufContainer.None } => $"input.ReadMessage({ProtobufEmitter.CodeOf(field)}, {records})",
            { Form: < ProtobufForm.String } =>
                $"input.ReadNumber{field.Container}<{field.ValueType}>(Member({index}), {records})",
            _ => $"input.Read{field.Container}({ProtobufEmitter.CodeOf(field)}, {records})",
        };
        string? whenAbsent = field switch
        {
            { IsNullable: true } or { KeepsInitial: true } => $"default({member.Type})",
            { Form: ProtobufForm.Time, Container: ProtobufContainer.None } => $"default({member.Type})",
            { Form: ProtobufForm.Message, Container: ProtobufContainer.None } => $"input.ReadAbsent{generic})",
            _ => StartsEmpty(member, field) ? "null" : null,
        };
        return whenAbsent is null
            ? $"{member.Type} {local} = {read};"
            : $"{member.Type} {local} = {records}.Exist\n    ? {read}\n    : {whenAbsent};";
    }

    /// <summary>Whether a new object holds an empty collection already, so that an absent one needs no other.</summary>
    private static bool StartsEmpty(MemberModel member, ProtobufField field) =>
        !field.IsNullable && (field.Container != ProtobufContainer.None || field.Form == ProtobufForm.Map)
        && !member.IsBound && member.Has(MemberTraits.StartsEmpty);

    private static string PresenceOf(List<(MemberModel Member, ProtobufField Field)> fields, int index) =>
        fields.Find(item => item.Field.Index == index) switch
        {
            (null, _) => ConstructionEmitter.Never,
            (var member, { Form: ProtobufForm.Generic }) => Statements.Local("has", member),
            (var member, { KeepsInitial: true, IsReadInPlace: true }) => Statements.Local("has", member),
            var (member, field) when field.KeepsInitial || StartsEmpty(member, field) => $"{RecordsOf(member)}.Exist",
            _ => ConstructionEmitter.Always,
        };
}
