using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Env;

internal ref partial struct VariableReader
{
    public bool BeginObject(ref ObjectFrame frame, Field field)
    {
        Layout layout = frame.Layout;
        if ((!text.IsEmpty || OwnKind == ValueKind.Null) && !TryUnpack(field))
            return false;

        bool hasShared = false;
        foreach (ref VariableRest rest in variables.Rests.Between(current.Start, current.End))
        {
            rest.Slot = VariableRest.NoSlot;
            if (!TryRoute(rest, out VariableRouter router))
                continue;

            Field? leaf = router.FindMember(layout, rest.Start, out rest.NextStart);
            if (leaf is null && layout.DiscriminatorField is { } key && router.IsDiscriminator(key, rest.Start))
                continue;

            hasShared |= leaf is not null && EnvProfile.IsShared(leaf);
            if (layout.FieldToward(leaf ?? layout.Names.CatchAll) is { } member)
            {
                rest.Slot = member.Index;
                rest.NextStart = member.IsInline ? rest.Start : rest.NextStart;
            }
            else if (variables[rest.Variable].Has(VariableTraits.FromJson) && pass.Has(PassOptions.RejectUnknown))
            {
                string name = Encoding.UTF8.GetString(variables.NameOf(rest.Variable));
                KeyedObjects.ReportUnknown(name, layout, ref pass, variables.PositionOf(rest.Variable));
            }
        }

        if (hasShared)
            DealToNamesakes(layout);

        Open(ref frame.Entries);
        return true;
    }

    public Field? NextMember(ref ObjectFrame frame)
    {
        Field[] members = frame.Layout.Fields;
        while (NextSlot(ref frame.Entries) < members.Length && !pass.IsStopped)
        {
            Field member = members[NextSlot(ref frame.Entries)++];
            Enter(ref frame.Entries, member.Index);
            if (!member.IsRead)
            {
                MarkUsed();
                continue;
            }

            var plan = member.Plan as EnvMemberPlan;
            if (plan is { ChangesValue: true } ? !TryApplyOptions(member, plan) : !IsToBeRead(member))
                continue;

            if (member.Kind is ValueKind.Object or ValueKind.Union)
                current.Role = GroupRole.Object;
            if (plan is { IsShared: true } && !member.Tag.Has(Habits.GoVariable))
                pass.ReportAt(PathStep.Into(member.Member!), TagErrorKind.Duplicate, EnvProfile.SharedName, Position);

            frame.Seen.Add(member.Index);
            return member;
        }

        return null;
    }

    public Field? BeginCase(ref ReadFrame frame, Field field)
    {
        VariableGroup union = current;
        Position position = ReadSteps.Here(ref this);
        int restCount = variables.Rests.Count;
        if (!text.IsEmpty && !TryUnpack(field))
            return null;

        // The case reads the JSON again, with the names of its own members.
        Span<VariableRest> rests = variables.Rests.Between(current.Start, current.End);
        variables.Rests.Count = restCount;
        current = new VariableGroup(0, 0);
        foreach (VariableRest rest in rests)
        {
            if (TryRoute(rest, out VariableRouter router) && VariableRouter.DiscriminatorOf(field) is { } key
                && router.IsDiscriminator(key, rest.Start))
            {
                TakeAsOwn(rest.Variable);
            }
        }

        LoadOwn();
        if (!current.HasOwn)
            KeyedUnions.ReportMissing(field, ref pass, position);

        Field? chosen = TryTakeOwn() ? KeyedUnions.Named(text, field, ref pass, ReadSteps.Here(ref this)) : null;
        current = union;
        LoadOwn();

        // Without a case, nobody can tell which of them are unknown.
        if (chosen is null)
            MarkUsed();

        return chosen;
    }

    /// <summary>Whether a member has variables, or is an object that is built without any, for its defaults.</summary>
    private readonly bool IsToBeRead(Field member)
    {
        if (current.End > current.Start || current.HasOwn)
            return !IsAsGoodAsUnset(member);
        if (!(member.IsInline || member.Kind == ValueKind.Object) || !member.IsBuiltWhenAbsent)
            return false;

        return pass.Reuse != Reuse.Merge || HasValueFromElsewhere(member, depth: 0);
    }

    // Shells and container tools pass an unset variable on as an empty one.
    private readonly bool IsAsGoodAsUnset(Field member) =>
        IsEmptyText && !current.IsRepeated && !member.IsNullable && member.Kind.IsScalar
        && (!member.Kind.HasEmptyText || (member.Kind == ValueKind.Text && !Has(VariableTraits.Quoted)));
}
