using System.Runtime.CompilerServices;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Env;

/// <summary>The names and aliases in one object on the wire, in UTF-8, for matching variables to them.</summary>
internal sealed class MemberNames : LayoutPlan
{
    /// <summary>The initial of a name that starts with a separator or beyond ASCII, which is always compared in full.</summary>
    private const int AnyInitial = -1;

    /// <summary>Arguments are matched to the names of other formats, whose layouts keep plans of their own.</summary>
    private static readonly ConditionalWeakTable<Layout, MemberNames> OfOtherFormats = [];

    private MemberNames(Layout layout)
    {
        var all = new List<MemberName>();
        foreach (Field field in layout.Flatten().FindAll(field => !field.IsInline))
        {
            all.Add(new MemberName(field, field.Utf8Name));
            foreach (string alias in field.Tag.Aliases)
                all.Add(new MemberName(field, Encoding.UTF8.GetBytes(field.Owner!.Prefix + alias)));
        }

        All = [.. all];
    }

    public MemberName[] All { get; }

    public static MemberNames Of(Layout layout) => layout.Plan as MemberNames ?? Create(layout);

    private static MemberNames Create(Layout layout) => layout.Profile == EnvProfile.Instance
        ? (MemberNames)(layout.Plan = new MemberNames(layout))
        : OfOtherFormats.GetValue(layout, static other => new MemberNames(other));

    internal readonly struct MemberName(Field field, byte[] text)
    {
        public readonly Field Field = field;
        public readonly byte[] Text = text;

        private readonly int initial = text is [< 0x80, ..] && !VariableNames.IsSeparator(text[0]) ? text[0] | ' ' : AnyInitial;

        /// <summary>A quick test that rules out most names.</summary>
        public bool MayStartWith(byte first) => initial == (first | ' ') || initial == AnyInitial;
    }
}
