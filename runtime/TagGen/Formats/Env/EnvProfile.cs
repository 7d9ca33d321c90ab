using System.Globalization;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Env;

internal sealed class EnvProfile() : FormatProfile(TagKeys.Env, "the environment")
{
    public const string OnlyObjects = "variables hold one object or dictionary, and neither a list nor a single value";
    public const string SharedName = "is the variable of two members; give one of them another Env name";

    public static readonly EnvProfile Instance = new() { HasMixedLists = false, MembersShareNames = true };

    /// <summary>What stands before every name under a prefix.</summary>
    public static string Start(string prefix) => VariableNames.Stem(prefix) is { IsEmpty: false } stem ? $"{stem}_" : "";

    /// <summary>Whether another member has the same name.</summary>
    public static bool IsShared(Field member) => member.Plan is EnvMemberPlan { IsShared: true };

    /// <inheritdoc cref="EnvMemberPlan.IsOverlapped"/>
    public static bool IsOverlapped(Field member) => member.Plan is EnvMemberPlan { IsOverlapped: true, IsShared: false };

    /// <summary>Whether a null is written as <c>NAME=</c>, because leaving it out would read back as something else.</summary>
    public static bool WritesNull(Field field) => field.Role != FieldRole.Member
        ? field.Kind != ValueKind.Dynamic
        : field.IsNullable
            && (field.IsOptional || field.Owner!.Required.Contains(field.Index) || field.Member!.Tag(TagKeys.Default) is not null
            || field.Member.Has(MemberTraits.StartsSet | MemberTraits.StartsEmpty | MemberTraits.StartsNew));

    /// <summary>An enum is a value and no variable, so it is spelt as in a settings file. Capitals are read too.</summary>
    public override ResolvedTag ResolveEnumName(MemberEntry name)
    {
        ResolvedTag own = Resolve(name);
        if (own.SourceKey is not null)
            return own;

        ResolvedTag shared = name.Resolve(TagKeys.Shared);
        shared.Aliases = [.. shared.Aliases, own.Name];
        return shared;
    }

    public override void Prepare(Field field)
    {
        if (EnvMemberPlan.IsNeededFor(field))
            EnvMemberPlan.For(field);
    }

    public override void Prepare(Layout layout)
    {
        if (layout.InlinedBy is not null || layout.Type.Kind != ValueKind.Object)
            return;

        List<Field> members = layout.Flatten().FindAll(field => !field.IsInline);
        foreach (Field member in members)
        {
            foreach (Field other in members)
            {
                if (other != member && other.Name == member.Name)
                    EnvMemberPlan.For(member).Namesakes = [.. EnvMemberPlan.For(member).Namesakes, other];
                else if (other != member && VariableNames.Match(other.Utf8Name, 0, member.Utf8Name, false, out _) >= 0)
                    EnvMemberPlan.For(member).IsOverlapped = true;
            }
        }
    }

    /// <summary>An index within a path is part of a variable's name: <c>SERVERS_0_HOST</c>.</summary>
    public override string WirePath(ReadOnlySpan<PathStep> steps)
    {
        PathStep[] named = [.. steps];
        bool isWithin = false;
        for (int i = named.Length - 1; i >= 0; i--)
        {
            if (isWithin && named[i].Index >= 0)
                named[i] = PathStep.Under(named[i].Index.ToString(CultureInfo.InvariantCulture));

            isWithin |= named[i] != PathStep.None;
        }

        return PathStep.OnWire(Key, '_', named);
    }
}
