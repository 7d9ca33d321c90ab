using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>What is unusual about a member's variable. Most members have no plan.</summary>
internal sealed class EnvMemberPlan : FieldPlan
{
    /// <summary>Whether another member has the same name.</summary>
    public bool IsShared { get; set; }

    /// <summary>Whether another member's name starts with this one's, so that only <c>__</c> tells them apart.</summary>
    public bool IsOverlapped { get; set; }

    public Separators Separators { get; } = Separators.Usual;

    /// <summary>The member's plan, which it gets here if it has none yet.</summary>
    public static EnvMemberPlan For(Field member) => (EnvMemberPlan)(member.Plan ??= new EnvMemberPlan());
}
