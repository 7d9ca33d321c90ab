using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>Turns a tagged or external type into its model. Whatever is wrong with the type, the model's code compiles.</summary>
internal sealed class TypeParser(
    INamedTypeSymbol type, Compilation compilation, Problems problems, CancellationToken cancel = default)
{
    /// <summary>As many as the runtime's set of seen members holds.</summary>
    private const int MostMembers = 512;

    private readonly AttributeData? attribute = type.FindAttribute(AttributeNames.Tagged);
    private readonly ShapeResolver shapes = Declarations.IsTagged(type) ? new(type) : new(compilation.Assembly) { Hosted = type };
    private readonly Accessors accessors = new(type, compilation);
    private readonly Dialect[] dialects = Declarations.IsTagged(type) ? Dialect.Of(type) : [];

    /// <summary>The members that take part, once the type is parsed.</summary>
    public List<Member> Members { get; private set; } = [];

    private bool IsExternal => attribute is null;

    private DialectScope Scope => new(type, compilation, shapes, accessors, problems);

    public static bool HasObjectRule(ITypeSymbol type) =>
        type.AllInterfaces.Any(implemented => implemented.Is("TagGen.IValidatable"));

    public TypeModel Parse()
    {
        var model = new TypeModel(
            Declarations.FileName(type),
            type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString(),
            [.. Declarations.WithContainers(type).Select(Declarations.Spell)],
            type.Code(),
            type.Name,
            attribute.Named("Name") as string,
            TypeForm.Object)
        {
            IsValueType = type.IsValueType,
            IsSealed = type.IsSealed,
        };

        Members = MemberFinder.Find(type);
        if (IsExternal)
            return ParseExternal(model);

        model = model with { Printing = RecordPrinting.Parse(type, Members) };
        Members.RemoveAll(member => !Resolve(member));
        EquatableArray<CaseModel> cases = UnionParser.Parse(type, compilation, problems);
        string discriminator = attribute.Named("Discriminator") as string ?? "type";
        model = Declarations.IsUnion(type)
            ? model with { Form = TypeForm.Union, Cases = cases, Discriminator = discriminator }
            : ParseObject(model);
        model = dialects.Aggregate(model, (finished, dialect) => dialect.Finish(finished, Members, Scope));
        if (ProtobufParser.Parse(type, model, Members) is { } protobuf)
            shapes.Add(protobuf);

        // A union has no code for its members, and so needs none of their helpers.
        return model.Form == TypeForm.Union && model.Substitutes.Count == 0
            ? model
            : model with { Accessors = accessors.Needed, Helpers = shapes.Helpers };
    }

    // Only the type itself can be its own shape, so a host neither looks for derived types nor reads into an existing object.
    private TypeModel ParseExternal(TypeModel model)
    {
        Members.RemoveAll(member => !Resolve(member));
        model = ParseObject(model);
        return model with
        {
            Namespace = ExternalTypes.HostNamespace,
            Host = ExternalTypes.HostOf(type, compilation.Assembly),
            IsSealed = true,
            Construction = model.Construction is { } construction ? construction with { CanKeep = false } : null,
            Copy = ExternalTypes.CopyOf(model),
            Accessors = accessors.Needed,
            Helpers = shapes.Helpers,
        };
    }

    private TypeModel ParseObject(TypeModel model)
    {
        if (Members.Count > MostMembers)
        {
            problems.Add(
                ProblemKind.UnsupportedDeclaration,
                type,
                $"'{type.Name}' has more than {MostMembers} members; group some in nested types");
            Members = Members.GetRange(0, MostMembers);
        }

        var binder = new ConstructorBinder(type, Members, compilation);
        IMethodSymbol? constructor = binder.Bind(problems);
        TypeForm form = attribute.Named("Transparent") is true && KeepWrappedMember() ? TypeForm.Transparent : TypeForm.Object;
        bool isOpaque = Initializers.HasOpaqueConstructor(type);
        bool hasUnseenState = isOpaque || HasHiddenState();
        var parser = new MemberParser(accessors, isOpaque, problems);
        var rules = new RuleScope(type, Members, shapes, compilation, problems);
        return model with
        {
            Form = form,
            Members = [.. Members.Select(member => Finish(parser.Parse(member), member, rules))],
            Construction = constructor is null ? null : Construction(constructor, isOpaque, hasUnseenState),
            ZeroTest = ZeroTest(),
            HasObjectRule = HasObjectRule(type),
            Copy = CopyOf(constructor, hasUnseenState),
        };
    }

    private MemberModel Finish(MemberModel model, Member member, RuleScope rules)
    {
        // A call with a dynamic argument would be bound at run time, so generated code gets the member as an object.
        if (member.Type is IDynamicTypeSymbol)
        {
            string view = $"TagGen{member.Name}AsObject";
            shapes.Add(CodeModel.ForProperty(view, $"private object {view} => {model.Identifier};"));
            model = model with { Identifier = view };
        }

        return model with { Checks = CheckCompiler.Compile(member, rules) };
    }

    /// <summary>Finds a member's name and shape. False means that generated code cannot even name its type.</summary>
    private bool Resolve(Member member)
    {
        cancel.ThrowIfCancellationRequested();
        if (IsExternal && member.Type is IDynamicTypeSymbol)
        {
            problems.Add(ProblemKind.UnsupportedType, type, $"'{member.Name}' is dynamic; give '{type.Name}' a [TagConverter]");
            return false;
        }

        Naming naming =
            IsExternal ? TypeSettings.DefaultNaming(compilation.Assembly) : TypeSettings.NamingOf(member.Symbol, type);
        member.PolicyName = NamingPolicy.Apply(naming, member.Name);
        ITypeSymbol? converter = MemberTypes.ConverterOf(member, type, compilation, problems);
        shapes.Member = member.Symbol;
        Shape? shape = shapes.Resolve(member.Type, converter);
        if (shape is { Present.Kind: ValueKind.List } && member.Tags.AnyHas(TagFlags.String))
            shape = shape with { Name = $"Gen::JoinedShape<{shape.Arguments}>" };

        member.Shape = shape ?? member.Shape;
        foreach (Dialect dialect in dialects)
            dialect.Refine(member, Scope);

        if (converter is not null && !shapes.UsedConverter)
            MemberTypes.ReportIdleConverter(member, problems);
        else if (member.Shape.Kind == ValueKind.Opaque)
            MemberTypes.ReportUnsupported(member, shapes, type, problems);

        return member.Type.CanBeNamed() && !Declarations.IsBarredInterface(member.Type);
    }

    private bool KeepWrappedMember()
    {
        if (ShapeResolver.WrappedMember(type) is { } wrapped && Members.Find(member => member.Symbol.Same(wrapped)) is { } only
            && (only.IsSettable || only.Parameter is not null))
        {
            Members = [only];
            return true;
        }

        problems.Add(
            ProblemKind.UnsupportedDeclaration,
            type,
            $"'{type.Name}' is transparent, so it needs exactly one public member, which can be set");
        return false;
    }

    private ConstructionModel Construction(IMethodSymbol constructor, bool isOpaque, bool hasUnseenState) => new(
        accessors.Construct(constructor),
        [.. constructor.Parameters.Select(parameter => Members.FindIndex(member => member.Parameter.Same(parameter)))],
        [.. constructor.Parameters.Select(MemberParser.DefaultOf)],
        CanKeep: Members.TrueForAll(member =>
            member.Parameter is null || (member.IsPositional && member.IsSettable && !isOpaque))
            && !Initializers.AnyUsesParameter(type),
        RunsUserCode: hasUnseenState || Members.Exists(member =>
            Initializers.MayThrow(member.Initializer) || member.Tags.Find(TagKeys.Default) is not null
            || (!member.IsComputed && (!member.IsPlain || (!member.IsSettable && member.Parameter is null)))));

    private string? ZeroTest() => type.Lineage().SelectMany(part => part.GetMembers("IsZero")).FirstOrDefault() switch
    {
        { IsStatic: true } or { DeclaredAccessibility: not Accessibility.Public } => null,
        IMethodSymbol { Parameters.Length: 0, Arity: 0, ReturnType.SpecialType: SpecialType.System_Boolean } => "IsZero()",
        IPropertySymbol { GetMethod: not null, Type.SpecialType: SpecialType.System_Boolean } => "IsZero",
        _ => null,
    };

    private ShallowCopy CopyOf(IMethodSymbol? constructor, bool hasUnseenState) =>
        type.IsValueType ? ShallowCopy.Struct
        : type.IsRecord ? ShallowCopy.Record
        : constructor is { Parameters.Length: 0 } && !hasUnseenState
            && Members.TrueForAll(member =>
                member.IsComputed || (member.IsPlain && member.IsSettable && !Initializers.MayThrow(member.Initializer)))
            ? ShallowCopy.NewObject
        : ShallowCopy.Memberwise;

    private bool HasHiddenState()
    {
        var seen = new HashSet<ISymbol?>(Members.Select(member => member.Storage), SymbolEqualityComparer.Default);
        return type.Lineage().SelectMany(part => part.GetMembers()).Any(symbol =>
            symbol is IFieldSymbol { IsStatic: false } or IEventSymbol { IsStatic: false } && !seen.Contains(symbol));
    }
}
