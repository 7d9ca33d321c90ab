using System.Globalization;
using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>MessagePack for C#: integer keys make an array, and string keys a map.</summary>
internal sealed class MessagePackDialect() : SerializerDialect(TagKeys.MsgPack, "Gen::InMsgPack")
{
    private const string Namespace = "MessagePack.";
    private const string Object = Namespace + "MessagePackObjectAttribute";
    private const string KeyMark = Namespace + "KeyAttribute";
    private const string Ignore = Namespace + "IgnoreMemberAttribute";

    public override TagDialect Flag => TagDialect.MessagePack;

    public override string Library => "MessagePack";

    public override bool Admits(ISymbol member, INamedTypeSymbol type) =>
        member.IsReadable() && (member.Has(KeyMark) || (IsDataContract(type) && member.Has(DataContracts.Member)));

    public override void Translate(Member member, INamedTypeSymbol type)
    {
        if (KeyOf(member, type) is not { } key)
        {
            member.Tags.ImplySkip(Key);
            return;
        }

        member.Tags.OptsIn |= member.Setter is not null && Admits(member.Symbol, type);
        member.Tags.Serve(Key, Convert.ToString(key, CultureInfo.InvariantCulture));
    }

    public override void Arrange(List<Member> members, INamedTypeSymbol type)
    {
        if (members.Exists(member => KeyOf(member, type) is int))
            members.SortBy(member => PositionOf(member) ?? int.MaxValue);
    }

    public override IMethodSymbol? ConstructorOf(INamedTypeSymbol type) =>
        type.MarkedConstructor(Namespace + "SerializationConstructorAttribute");

    public override IEnumerable<ForeignCase> CasesOf(INamedTypeSymbol type) => type.All(Namespace + "UnionAttribute")
        .Where(union => type.IsAbstract && union.Positional(0) is int && union.Positional(1) is ITypeSymbol)
        .Select(union => new ForeignCase(union, (ITypeSymbol)union.Positional(1)!, union.Positional(0)!));

    public override bool HasOwnForm(ITypeSymbol type, Compilation compilation) => FormOf(type) is not null;

    protected override bool MatchesExactly(INamedTypeSymbol type) => true;

    protected override bool ReadsWithoutGetter(IPropertySymbol property, INamedTypeSymbol type) => property.Has(KeyMark);

    protected override Shape? FormOf(ITypeSymbol type, Member member, DialectScope scope) => FormOf(type);

    private static Shape? FormOf(ITypeSymbol type)
    {
        const string Forms = "Gen::MessagePackForms";
        return ScalarShapes.Find(type)?.Kind switch
        {
            ValueKind.TimeSpan or ValueKind.TimeOnly => NumberForms.Of(type, "long"),
            ValueKind.DateOnly => NumberForms.Of(type, "int"),
            ValueKind.Char => NumberForms.Of(type, "ushort"),
            ValueKind.DateTimeOffset => Parts.Pair(type, Forms, Parts.DateTime, Parts.Integer("short"), Forms),
            { IsInteger: true } when type.Is("System.Numerics.BigInteger") =>
                Parts.Converted(type, Forms, "byte[], Gen::BytesShape"),
            _ => null,
        };
    }

    protected override TypeModel FinishType(TypeModel model, List<Member> members, DialectScope scope)
    {
        if (model.Form == TypeForm.Union)
        {
            return CasesOf(scope.Type).Any() && !scope.Type.Has(AttributeNames.TaggedCase)
                ? model.WithTag(Key, null, Habits.Paired.Spell())
                : model;
        }

        List<object> keys =
            [.. members.Where(member => !member.Tags.IsSkippedIn(Key)).Select(member => KeyOf(member, scope.Type) ?? "")];
        bool hasContract = scope.Type.Inherited(Object) is not null || IsDataContract(scope.Type);
        bool isIndexed = keys.Count == 0 ? hasContract && !UsesNames(scope.Type) : keys.TrueForAll(key => key is int);
        if (isIndexed && members.Find(member => !member.Tags.IsSkippedIn(Key) && PositionOf(member) is null) is { } named)
        {
            NotFollowed(scope, named, $"writes an array, but the tag of '{named.Name}' gives a name in place of a position");
            isIndexed = false;
        }
        else if (!isIndexed && keys.Exists(key => key is int))
        {
            NotFollowed(scope, scope.Type, "needs keys that are all numbers or all strings; TagGen writes a map");
        }

        if (UsesNames(scope.Type) && scope.Type.Inherited(Object).Named("AllowPrivate") is true)
            NotFollowed(scope, scope.Type, "takes every private member under AllowPrivate, but TagGen only those with a [Key]");

        IEnumerable<string> Call(string name) =>
            Conventions.InterfaceCall(scope, Namespace + "IMessagePackSerializationCallbackReceiver", name);
        model = model.WithTag(Key, null, (isIndexed ? Habits.Indexed : Habits.Keyed).Spell());
        return Conventions.AddCallbacks(model, Call("OnBeforeSerialize"), [], [], Call("OnAfterDeserialize"));
    }

    private static bool IsDataContract(INamedTypeSymbol type) =>
        type.Inherited(Object) is null && type.Inherited(DataContracts.Contract) is not null;

    private static bool UsesNames(INamedTypeSymbol type) =>
        type.Inherited(Object) is { } settings ? settings.Positional(0) is true : !IsDataContract(type);

    /// <summary>An int, a string, or null for a member that is left out.</summary>
    private static object? KeyOf(Member member, INamedTypeSymbol type)
    {
        object? key = member.Attribute(KeyMark)?.Positional(0);
        if (member.Has(Ignore) || member.Has(DataContracts.Ignore) || member.Has(DataContracts.NonSerialized))
            return null;
        if (IsDataContract(type) && member.Attribute(DataContracts.Member) is { } data)
            return key ?? data.Named("Order") ?? data.Named("Name") ?? member.Name;
        if (type.Inherited(Object)?.Positional(0) is true)
            return key as string ?? (MemberFinder.TakesPart(member.Symbol) ? member.Name : null);

        return key ?? (UsesNames(type) && MemberFinder.TakesPart(member.Symbol) ? member.Name : null);
    }

    private int? PositionOf(Member member)
    {
        string name = ResolvedTag.For(Key, "", "", [.. member.Tags.Texts]).Name;
        return ushort.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out ushort position) ? position : null;
    }
}
