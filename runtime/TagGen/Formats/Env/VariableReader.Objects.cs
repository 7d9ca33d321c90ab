using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Env;

internal ref partial struct VariableReader
{
    public readonly bool BeginObject(ref ObjectFrame frame, Field field)
    {
        Layout layout = frame.Layout;
        var byIndex = new VariableGroup?[layout.Fields.Length];
        foreach (VariableRest name in current.Below)
        {
            Field? leaf = router.FindMember(layout, name, out int rest);
            bool isDiscriminator = layout.DiscriminatorField is { } key && router.IsDiscriminator(key.Name, name);
            if (layout.FieldToward(leaf ?? (isDiscriminator ? null : layout.Names.CatchAll)) is not { } member)
                continue;

            if (member.IsRead)
                Deal(byIndex[member.Index] ??= new() { Member = member }, name.Variable, member.IsInline ? name.Start : rest);
            else
                Used.Add(name.Variable);
        }

        var groups = new List<VariableGroup>();
        foreach (Field member in layout.Fields)
        {
            if (byIndex[member.Index] is { } group && !IsAsGoodAsUnset(group, member))
            {
                groups.Add(group);
            }
            else if (pass.Reuse != Reuse.Merge && member.IsRead && (member.IsInline || member.Kind == ValueKind.Object)
                && member.IsBuiltWhenAbsent)
            {
                groups.Add(new() { Member = member });
            }
        }

        frame.Entries.Source = groups;
        return true;
    }

    public Field? NextMember(ref ObjectFrame frame)
    {
        if (!MoveNext(ref frame.Entries))
            return null;

        Field member = current.Member!;
        frame.Seen.Add(member.Index);
        if (EnvProfile.IsShared(member))
            pass.ReportAt(PathStep.Into(member.Member!), TagErrorKind.Duplicate, EnvProfile.SharedName, Position);

        return member;
    }

    public Field? BeginCase(ref ReadFrame frame, Field field)
    {
        (VariableGroup union, VariableGroup discriminator, Position position) = (current, new(), Position);
        foreach (VariableRest name in union.Below)
        {
            if (router.IsDiscriminator(field.Type.Discriminator, name))
                Deal(discriminator, name.Variable, name.Variable.Name.Length);
        }

        if (discriminator.Own is null)
            KeyedUnions.ReportMissing(field, ref pass, position);

        current = discriminator;
        Field? chosen = TryTakeOwn(out ReadOnlySpan<byte> text) ? KeyedUnions.Named(text, field, ref pass, Position) : null;
        current = union;

        // Without a case, nobody can tell which of them are unknown.
        foreach (VariableRest name in chosen is null ? union.Below : [])
            Used.Add(name.Variable);

        return chosen;
    }

    // Shells and container tools pass an unset variable on as an empty one.
    private static bool IsAsGoodAsUnset(VariableGroup group, Field member) =>
        group is { IsEmptyText: true, IsRepeated: false } && !member.IsNullable && member.Kind.IsScalar
        && (!member.Kind.HasEmptyText || (member.Kind == ValueKind.Text && !group.Own!.IsQuoted));
}
