using System.Globalization;
using TagGen.CompilerServices;
using TagGen.Tags;

namespace TagGen.Engine;

/// <summary>Writes the key that names a union's case.</summary>
internal static class Discriminators
{
    public static void Write<TWriter>(ref TWriter writer, Layout layout)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
    {
        string? held = writer.Pass.HeldCaseName;
        writer.Pass.HeldCaseName = null;
        Field key = layout.DiscriminatorField!;
        if (layout.Case!.Tag.Has(Habits.Unmarked) || !writer.BeginMember(key))
            return;

        string name = held ?? layout.Case!.Name;
        bool isNumber = held is null ? layout.Case!.Member!.Has(MemberTraits.NumberedCase) : Holder(layout)!.Kind.IsInteger;
        if (isNumber && long.TryParse(name, CultureInfo.InvariantCulture, out long number))
            TWriter.WriteInteger(ref writer, number, key);
        else
            writer.WriteString(name, key);

        TWriter.EndMember(ref writer, key);
    }

    /// <summary>Has a fallback written under the unknown name with which it was read, if it has a member for that.</summary>
    public static void KeepHeldName<TCase>(TCase value, Field fallback, ref Pass pass)
        where TCase : ITagged<TCase>
    {
        if (Holder(fallback.Layout) is not { } holder)
            return;

        var probe = default(NameProbe);
        TCase.Visit(ref probe, ref value, holder.Index);
        if (string.IsNullOrEmpty(probe.Name))
            return;

        foreach (Field other in fallback.Owner!.Fields)
        {
            if (other == fallback || other.Name != probe.Name)
                continue;

            pass.Report(TagErrorKind.Type, $"is the fallback, but its {holder.Member!.Name} names the case {other.Type.Name}");
        }

        pass.HeldCaseName = probe.Name;
    }

    /// <summary>The string or integer member that repeats the discriminator.</summary>
    private static Field? Holder(Layout layout)
    {
        foreach (Field member in layout.Keyed)
        {
            if (member.Name.Equals(layout.DiscriminatorField?.Name, StringComparison.OrdinalIgnoreCase))
                return (member.Kind == ValueKind.String || member.Kind.IsInteger) && !member.IsWrapped ? member : null;
        }

        return null;
    }

    private struct NameProbe : IShapeVisitor
    {
        public string? Name;

        public bool Visit<T, TShape>(ref T member)
            where TShape : IShape<T>
        {
            Name = typeof(T) == typeof(int)
                ? ((int)(object)member!).ToString(CultureInfo.InvariantCulture)
                : Convert.ToString(member, CultureInfo.InvariantCulture);
            return false;
        }
    }
}
