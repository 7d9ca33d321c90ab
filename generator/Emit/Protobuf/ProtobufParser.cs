using Microsoft.CodeAnalysis;
using TagGen.Tags;

namespace TagGen.Generator;

/// <summary>Decides which types get direct Protobuf code. It takes only the shapes and options that it knows.</summary>
internal static class ProtobufParser
{
    private const int GreatestNumber = (1 << 29) - 1;

    private const TagFlags DirectFlags = TagFlags.ZigZag | TagFlags.Fixed | TagFlags.Unpacked;

    /// <summary>The options that concern one member alone, which can then take the generic path.</summary>
    private const TagFlags MemberFlags = DirectFlags | TagFlags.Required | TagFlags.OmitEmpty | TagFlags.OmitZero;

    private const Habits DirectHabits = Habits.KeepsInitial | Habits.WritesZero;

    /// <summary>Null means that the whole type takes the generic path, which also says what is wrong with its numbers.</summary>
    public static ProtobufModel? Parse(INamedTypeSymbol type, TypeModel model, List<Member> members)
    {
        // Native AOT may have to build a generic type while the program runs, and could not call its code then.
        if (!IsOwnMessage(model) || type.IsGenericType || model.Host is not null
            || !members.Exists(member => member.Tags.Text(TagKeys.Proto) is not (null or TagSyntax.Skip)))
        {
            return null;
        }

        var fields = new SortedList<int, ProtobufField>();
        for (int i = 0; i < members.Count; i++)
        {
            ResolvedTag tag = ResolvedTag.For(TagKeys.Proto, "", "", [.. model.Members[i].Row.Tags]);
            if (tag.IsSkipped || (tag.SourceKey is null && model.Members[i].Has(MemberTraits.NotRead)))
                continue;
            if (TagSyntax.CountIn(tag.Name) is not (<= GreatestNumber and int number) || fields.ContainsKey(number)
                || tag.Has(~MemberFlags) || (tag.Habits & ~DirectHabits) != 0 || tag.Oneof is not null)
            {
                return null;
            }

            var generic = new ProtobufField(i, number, ProtobufForm.Generic)
            {
                WritesZero = tag.Has(Habits.WritesZero),
                KeepsInitial = tag.Has(Habits.KeepsInitial),
            };
            bool mustBePresent = generic.KeepsInitial && model.Members[i].Has(MemberTraits.Required | MemberTraits.NeedsValue);
            bool isPlain = !tag.Has(~DirectFlags) && tag.Default is null && !mustBePresent;
            fields.Add(number, (isPlain ? OfMember(generic, members[i].ShapeIn(TagKeys.Proto), tag.Flags) : null) ?? generic);
        }

        return new ProtobufModel([.. fields.Values]);
    }

    private static bool IsOwnMessage(TypeModel model) => model is { Form: TypeForm.Object, Construction: not null }
        && !model.Substitutes.Any(substitute => substitute.Format == "Gen::InProtobuf");

    private static ProtobufField? OfMember(ProtobufField field, Shape shape, TagFlags options)
    {
        if (IsAround(shape, "OrNull") || IsAround(shape, "NullableShape"))
            return OfMember(field with { IsNullable = true }, shape.Inner!, options);
        if (Is(shape, "MapShape<") && shape.Factory?.StartsWith("Gen::DictionaryFactory<", StringComparison.Ordinal) == true)
            return field with { Form = ProtobufForm.Map, ValueType = $"{shape.Key!.Arguments}, {shape.Inner!.Arguments}" };
        if (!IsAround(shape, "ListShape") && !IsAround(shape, "ArrayShape"))
            return OfValue(field, shape, options);

        // An element is never null on the wire, whatever its annotation says.
        Shape element = IsAround(shape.Inner!, "OrNull") ? shape.Inner!.Inner! : shape.Inner!;
        ProtobufContainer container = shape.Type is IArrayTypeSymbol ? ProtobufContainer.Array : ProtobufContainer.List;
        return element.Kind == ValueKind.Bytes ? null : OfValue(field with { Container = container }, element, options);
    }

    private static ProtobufField? OfValue(ProtobufField field, Shape shape, TagFlags options)
    {
        ITypeSymbol encoded = (shape.Type as INamedTypeSymbol)?.EnumUnderlyingType ?? shape.Type;
        string scalar = $"Gen::{shape.Kind}Scalar";
        bool isScalar = shape.Name == $"Gen::ScalarShape<{shape.TypeName}, {scalar}>";
        ProtobufForm? form = shape.Kind switch
        {
            ValueKind.Boolean when Is(shape, "BooleanShape") => ProtobufForm.Boolean,
            { IsInteger: true } or ValueKind.Enum when Is(shape, "IntegerShape<") || Is(shape, "EnumShape<") =>
                FormOfInteger(encoded.SpecialType, options),
            { IsFloat: true } when Is(shape, "FloatShape<") && encoded.SpecialType != SpecialType.None => ProtobufForm.Fixed,
            ValueKind.String when Is(shape, "StringShape") => ProtobufForm.String,
            ValueKind.Bytes when Is(shape, "BytesShape") && shape.Type is IArrayTypeSymbol => ProtobufForm.Bytes,
            ValueKind.Decimal or ValueKind.Guid or ValueKind.DateOnly or ValueKind.TimeOnly when isScalar => ProtobufForm.Text,
            ValueKind.DateTime or ValueKind.DateTimeOffset or ValueKind.TimeSpan when isScalar => ProtobufForm.Time,
            ValueKind.Object when IsMessage(shape) => ProtobufForm.Message,
            _ => null,
        };
        if (form is not { } known)
            return null;

        return field with
        {
            Form = known,
            ValueType = shape.TypeName,
            WireType = encoded.Code(),
            Scalar = isScalar ? scalar : null,
        };
    }

    private static ProtobufForm? FormOfInteger(SpecialType type, TagFlags options)
    {
        bool isSigned =
            type is SpecialType.System_SByte or SpecialType.System_Int16 or SpecialType.System_Int32 or SpecialType.System_Int64;
        if (type is < SpecialType.System_SByte or > SpecialType.System_UInt64)
            return null;
        if ((options & TagFlags.Fixed) != 0)
            return type >= SpecialType.System_Int32 ? ProtobufForm.Fixed : null;

        return isSigned && (options & TagFlags.ZigZag) != 0 ? ProtobufForm.ZigZag : ProtobufForm.Varint;
    }

    private static bool IsMessage(Shape shape) =>
        shape.Name == shape.TypeName && !Declarations.IsUnion(shape.Type) && ShapeResolver.WrappedMember(shape.Type) is null;

    // A kind alone does not tell: a dialect or an option may have put another shape around the usual one.
    private static bool Is(Shape shape, string runtimeShape) =>
        shape.Name.StartsWith("Gen::" + runtimeShape, StringComparison.Ordinal);

    private static bool IsAround(Shape shape, string runtimeShape) =>
        shape.Inner is { } inner && shape.Name == $"Gen::{runtimeShape}<{inner.Arguments}>";
}
