using Microsoft.CodeAnalysis;

namespace TagGen.Generator;

/// <summary>Finds the checks of each member.</summary>
internal sealed class CheckCompiler(INamedTypeSymbol type, List<Member> members, Compilation compilation, Problems problems)
{
    public IEnumerable<HelperModel> Helpers => type is null || members is null || compilation is null || problems is null ? [] : [];

    public CheckModel? Compile(Member member) =>
        type is not null && member.Shape.MayHoldRules && !member.IsComputed ? new CheckModel("member", []) { Nested = member.Shape.Arguments } : null;
}
