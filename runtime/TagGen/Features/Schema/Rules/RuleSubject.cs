using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Features.Schema;

/// <summary>A value as the validation rules see it.</summary>
internal sealed class RuleSubject
{
    /// <param name="field">Where the value stands.</param>
    /// <param name="declared">Its type, with the wrappers that the field looks through.</param>
    public RuleSubject(Field field, ValueInfo declared)
    {
        Field = field;
        IsOptional = declared.Kind == ValueKind.Optional;
        ValueInfo type = IsOptional ? declared.Inner! : declared;
        bool isNullableStruct = type.Kind == ValueKind.Nullable && type.Type.IsValueType, isWrapped = false, isHidden = false;
        StartsNull = isNullableStruct || !type.Type.IsValueType;
        for (; type.Kind >= ValueKind.Nullable; type = type.Inner ?? type.Members[0].Type)
        {
            isWrapped |= type.Kind == ValueKind.Transparent;
            isHidden |= type.Kind == ValueKind.Converted;
        }

        // Rules are about the value before its converter, and look into a wrapper only for a scalar.
        Kind = isHidden || (isWrapped && type.Kind >= ValueKind.Enum) ? ValueKind.Opaque : type.Kind;
        NullIsEmpty = HasSize && !isWrapped;
        ZeroIsSet = Kind != ValueKind.String
            && (isNullableStruct || (Kind == ValueKind.Opaque ? StartsNull : !type.Type.IsValueType));
    }

    public Field Field { get; }

    /// <summary>Opaque when the wire does not show what the rules see.</summary>
    public ValueKind Kind { get; }

    public bool IsOptional { get; }

    /// <summary>Whether the type's default is null, and not its zero.</summary>
    public bool StartsNull { get; }

    /// <summary>
    /// Whether a null goes through the rules as an empty value. Otherwise it fails those that look at the value.
    /// </summary>
    public bool NullIsEmpty { get; }

    /// <summary>Whether 0 or an empty collection is enough for <c>required</c>, as behind a pointer in Go.</summary>
    public bool ZeroIsSet { get; }

    public bool HasSize => Kind is ValueKind.String or ValueKind.Bytes or ValueKind.List or ValueKind.Map;

    /// <summary>Whether the value has one spelling on the wire, which a schema can compare.</summary>
    public bool IsComparable => Kind == ValueKind.String || (!Field.IsQuoted && Kind switch
    {
        ValueKind.Enum => !Field.Type.IsFlags && Field.Layout.Enum.Fallback is null
            && Field.Layout.Flatten() is var members && members.TrueForAll(member => member.Tag.Aliases.Length == 0)
            && members.Select(EnumSchemas.NumberOf).Distinct().Count() == members.Count,
        _ => Kind == ValueKind.Boolean || (Kind.IsNumber && Field.Format != ValueFormat.NonFinite),
    });

    /// <summary>What follows <c>min</c> and <c>max</c> in the keywords that count it; null if none does.</summary>
    public string? Counted => Kind switch
    {
        ValueKind.String => "Length",
        ValueKind.List when !Field.IsQuoted => "Items",
        ValueKind.Map => "Properties",
        _ => null,
    };

    /// <summary>The schema of the zero or empty value, if there is one.</summary>
    public SchemaNode? Zero => Kind switch
    {
        ValueKind.String or ValueKind.Bytes => SchemaNodes.Of("const", ""),
        _ when Counted is not null => SchemaNodes.Of("max" + Counted, 0m),
        ValueKind.Guid => SchemaNodes.Of("const", Guid.Empty.ToString()),
        _ => IsComparable ? SchemaNodes.Of("const", WireValues.Parse("0", Field)) : null,
    };
}
