using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>
/// Prints methods that write and read all members one after another, for MessagePack, binary and CSV. Any type could be used
/// with those, so only a project that names one of their codecs pays for this code.
/// </summary>
internal static class InOrderEmitter
{
    /// <summary>As many as have a bit in the word that tells the runtime which members the methods take.</summary>
    private const int MostMembers = 64;

    private const string Inline = "[GenJit::MethodImpl(GenJit::MethodImplOptions.AggressiveInlining)]";

    /// <summary>The methods' constraint, which allows a ref struct, needs C# 13.</summary>
    public static bool IsCalledFor(SyntaxNode node) =>
        node is IdentifierNameSyntax { Identifier.ValueText: "BinaryCodec" or "MsgPackCodec" or "CsvCodec" }
        && node.SyntaxTree.Options is CSharpParseOptions { LanguageVersion: > LanguageVersion.CSharp12 };

    /// <summary>Gives the header of the generic method that writes. Where it is not the interface's, prints what is.</summary>
    public static string EmitWrite(CodeWriter code, TypeModel type)
    {
        if (SlotsOf(type) is not { } slots)
            return TypeEmitter.WriteHeader(type);

        using (code.Open($"{Inline}\n{TypeEmitter.WriteSignature(type)}"))
        {
            string exists = type.IsValueType ? "" : "value is not null && ";
            code.Under(
                $"if ({exists}Gen::InOrder.TryBeginWrite(ref writer, field, {MaskOf(slots)}) is {{ }} fields)",
                "TagGenWriteInOrder(ref writer, value, fields);");
            code.Under("else", "TagGenWrite(ref writer, value, field);");
        }

        code.Gap();
        using (code.Open(Header("void TagGenWriteInOrder", "Writer", $"{type.Type} value, Gen::Field[] fields")))
        {
            foreach (int index in slots)
            {
                MemberModel member = type.Members[index];
                string arguments = $"ref writer, fields[{type.Index(index)}], value.{member.Identifier}";
                code.Line($"Gen::InOrder.Write<TTagWriter, {member.Type}, {member.Shape}>({arguments});");
            }

            code.Line("Gen::InOrder.EndWrite(ref writer);");
        }

        code.Gap();
        return Header("void TagGenWrite", "Writer", $"{type.Type} value, Gen::Field field");
    }

    /// <summary>Likewise for reading.</summary>
    public static string EmitRead(CodeWriter code, TypeModel type)
    {
        if (SlotsOf(type) is not { } slots)
            return TypeEmitter.ReadHeader(type);

        code.Line($$"""
            {{Inline}}
            {{TypeEmitter.ReadSignature(type)}} =>
                Gen::InOrder.TryBeginRead(ref reader, field, {{MaskOf(slots)}}) is { } fields
                    ? TagGenReadInOrder(ref reader, fields)
                    : TagGenRead(ref reader, existing, field);
            """);
        code.Gap();
        using (code.Open(Header($"{type.Type} TagGenReadInOrder", "Reader", "Gen::Field[] fields")))
        {
            foreach (int index in slots)
            {
                MemberModel member = type.Members[index];
                string arguments = $"ref reader, fields[{type.Index(index)}]";
                string read = $"Gen::InOrder.Read<TTagReader, {member.Type}, {member.Shape}>({arguments})";
                code.Line($"{member.Type} {Statements.Local("new", member)} = {read};");
            }

            code.Under("if (!Gen::InOrder.EndRead(ref reader))", "return default;");
            new KnownPresence("Gen::InOrder.Refuse(ref reader, refusal)", "default", PresenceOf).EmitConstruction(code, type);
        }

        code.Gap();
        return Header($"{type.Type} TagGenRead", "Reader", $"{type.Type} existing, Gen::Field field");

        string PresenceOf(int index) => slots.Contains(index) ? ConstructionEmitter.Always : ConstructionEmitter.Never;
    }

    /// <summary>
    /// The members that are not skipped, or null if the type gets no such methods. A format's own tag may skip others; the
    /// runtime then finds that its slots are not these.
    /// </summary>
    private static List<int>? SlotsOf(TypeModel type)
    {
        if (!type.IsUsedInOrder || !KnownPresence.Suits(type) || type.Members.Count > MostMembers)
            return null;

        List<int> slots = [.. Enumerable.Range(0, type.Members.Count)
            .Where(index => !ResolvedTag.For(TagKeys.Shared, "", "", [.. type.Members[index].Row.Tags]).IsSkipped)];
        return slots.Count > 0 && slots.TrueForAll(index => !type.Members[index].Has(MemberTraits.NotRead)) ? slots : null;
    }

    private static string MaskOf(List<int> slots) => $"slots: 0x{slots.Aggregate(0UL, (bits, index) => bits | (1UL << index)):X}";

    private static string Header(string typeAndName, string role, string parameters) => $"""
        {TypeEmitter.OutOfLine}
        private static {typeAndName}<TTag{role}>(ref TTag{role} {role.ToLowerInvariant()}, {parameters})
            where TTag{role} : Gen::IFormat{role}<TTag{role}>, allows ref struct
        """;
}
