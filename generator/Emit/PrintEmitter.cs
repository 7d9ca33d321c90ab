namespace TagGen.Generator;

/// <summary>Prints a record's <c>PrintMembers</c>, so that its <c>ToString</c> shows no secret.</summary>
internal static class PrintEmitter
{
    public static void Emit(CodeWriter code, PrintModel? printing)
    {
        if (printing is null)
            return;

        code.Gap();
        string header = $"{printing.Modifiers} bool PrintMembers(global::System.Text.StringBuilder builder)";
        using CodeWriter.Block method = code.Open(header);
        code.Line("GenJit::RuntimeHelpers.EnsureSufficientExecutionStack();");
        if (printing.CallsBase)
            code.Under("if (base.PrintMembers(builder))", "builder.Append(\", \");");

        string separator = "";
        foreach (PrintedMember member in printing.Members)
        {
            code.Line($"builder.Append({Symbols.Quote($"{separator}{member.Name} = ")}).Append({ValueOf(member)});");
            separator = ", ";
        }

        code.Line("return true;");
    }

    private static string ValueOf(PrintedMember member) => member switch
    {
        { IsSecret: true } => "\"***\"",
        { IsValueType: true } => $"this.{Symbols.Escape(member.Name)}.ToString()",
        _ => $"(object)this.{Symbols.Escape(member.Name)}",
    };
}
