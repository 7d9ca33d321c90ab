namespace TagGen.Generator;

/// <summary>Prints the file of one type. All members are explicit or private, so none can collide with a user's.</summary>
internal static class TypeEmitter
{
    /// <summary>
    /// Inlining a nested type would use up the JIT's budget, and leave the small steps of the outer one as calls.
    /// </summary>
    public const string OutOfLine = "[GenJit::MethodImpl(GenJit::MethodImplOptions.NoInlining)]";

    public static string Emit(TypeModel type)
    {
        var code = new CodeWriter();
        code.Gap();
        if (type.Namespace is not null)
            code.Namespace(type.Namespace);

        code.Gap();
        if (type.Host is null)
            EmitDeclaration(code, type, 0);
        else
            HostEmitter.Emit(code, type, "internal");

        foreach (IGrouping<string?, AccessorModel> holder in type.Accessors.Where(accessor => accessor.Holder is not null)
            .GroupBy(accessor => accessor.Holder))
        {
            code.Gap();
            using (code.Open($"file static class {holder.Key}"))
                EmitAccessors(code, holder, "public");
        }

        return code.ToString();
    }

    public static string WriteHeader(TypeModel type) => $"{OutOfLine}\n{WriteSignature(type)}";

    public static string WriteSignature(TypeModel type) =>
        $"static void Gen::IShape<{type.Type}>.Write<TTagWriter>(ref TTagWriter writer, {type.Type} value, Gen::Field field)";

    public static string ReadHeader(TypeModel type) => $"{OutOfLine}\n{ReadSignature(type)}";

    public static string ReadSignature(TypeModel type) =>
        $"static {type.Type} Gen::IShape<{type.Type}>.Read<TTagReader>"
        + $"(ref TTagReader reader, {type.Type} existing, Gen::Field field)";

    public static string StateHeader(TypeModel type) =>
        $"static Gen::ValueState Gen::IShape<{type.Type}>.StateOf({type.Type} value)";

    public static string CloneHeader(TypeModel type) =>
        $"static {type.Type} Gen::IShape<{type.Type}>.Clone({type.Type} value, int depth)";

    public static string ValidateHeader(TypeModel type) =>
        $"static void Gen::IShape<{type.Type}>.Validate({type.Type} value, ref Gen::Validation validation)";

    public static string VisitHeader(TypeModel type) =>
        $"static void {(type.Host is null ? "global::TagGen.ITagged" : "Gen::IMembers")}<{type.Type}>"
        + $".Visit<TTagVisitor>(ref TTagVisitor visitor, ref {type.Type} value, int index)";

    private static void EmitDeclaration(CodeWriter code, TypeModel type, int level)
    {
        if (level < type.Declarations.Count - 1)
        {
            using (code.Open(type.Declarations[level]))
                EmitDeclaration(code, type, level + 1);

            return;
        }

        bool isUnion = type.Form == TypeForm.Union;
        string interfaces = $"global::TagGen.ITagged<{type.Type}>, Gen::ITaggedJson<{type.Type}>";
        var json = new JsonPlan(type);
        using (code.Open($"{type.Declarations[level]} : {interfaces}{(isUnion ? "" : ", Gen::IHasShape")}"))
        {
            TableEmitter.EmitInfo(code, type);
            if (isUnion)
                UnionEmitter.Emit(code, type, json);
            else
                EmitObject(code, type, json);

            JsonEmitter.Emit(code, type, json);
            TableEmitter.EmitHelpers(code, type.Helpers);

            PrintEmitter.Emit(code, type.Printing);
        }
    }

    private static void EmitObject(CodeWriter code, TypeModel type, JsonPlan json)
    {
        code.Gap();

        code.Line(CodeModel.NoData);

        code.Line($"Gen::ShapeBox Gen::IHasShape.Shape => Gen::ShapeBox.Of<{type.Type}>();");
        EmitMethods(code, type, json);
    }

    public static void EmitMethods(CodeWriter code, TypeModel type, JsonPlan? json = null)
    {
        WriteEmitter.Emit(code, type, json);
        ReadEmitter.Emit(code, type, json);
        ValidateEmitter.Emit(code, type);
        MemberEmitter.Emit(code, type);
        EmitAccessors(code, type.Accessors.Where(accessor => accessor.Holder is null), "private");
    }

    private static void EmitAccessors(CodeWriter code, IEnumerable<AccessorModel> accessors, string accessibility)
    {
        foreach (AccessorModel accessor in accessors)
        {
            code.Gap();
            code.Line($"[GenJit::UnsafeAccessor({accessor.Attribute})]");
            code.Line($"{accessibility} static extern {accessor.Signature};");
        }
    }
}
