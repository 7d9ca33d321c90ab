using System.Globalization;
using System.Text;
using static System.FormattableString;

namespace TagGen.Benchmarks;

/// <summary>Draws the README's chart from the first table of the performance page, so that the two cannot differ.</summary>
public sealed class ChartReport : IReport
{
    private const int Width = 720, Left = 270, Top = 50, RowHeight = 36, BarHeight = 13;

    private static readonly string[] Colours = ["#1f6feb", "#d9730d"];

    public void Print()
    {
        string docs = Path.Combine(Suites.RepositoryRoot, "docs");
        string[][] rows =
        [
            .. File.ReadLines(Path.Combine(docs, "performance.md"))
                .SkipWhile(line => !line.StartsWith('|')).TakeWhile(line => line.StartsWith('|')).Skip(2)
                .Select(line => line.Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)),
        ];
        double scale = (Width - Left - 50) / rows.SelectMany(RatiosOf).Max();
        int bottom = Top + (rows.Length * RowHeight);
        var svg = new StringBuilder(Invariant($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{bottom + 10}"
              font-family="sans-serif" font-size="12">
            <rect width="100%" height="100%" fill="white"/>
            <text x="10" y="22" font-size="14">Times as fast as the peer, <tspan fill="{Colours[0]}">encoding</tspan> and <tspan
              fill="{Colours[1]}">decoding</tspan></text>
            <text x="{Left + scale:F0}" y="{Top - 10}" text-anchor="middle">1x</text>

            """));
        foreach ((int index, string[] row) in rows.Index())
            DrawRow(svg, row, Top + (index * RowHeight), scale);

        svg.Append(Invariant($"""<path d="M{Left + scale:F0} {Top - 6}V{bottom}" stroke="black" stroke-dasharray="3"/>"""));
        File.WriteAllText(Path.Combine(docs, "speed.svg"), $"{svg}\n</svg>\n");
    }

    private static IEnumerable<double> RatiosOf(string[] row) =>
        row[2..4].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture));

    private static void DrawRow(StringBuilder svg, string[] row, int top, double scale)
    {
        Add($"""<text x="{Left - 8}" y="{top + 11}" text-anchor="end" font-weight="bold">{row[0]}</text>""");
        Add($"""<text x="{Left - 8}" y="{top + 25}" text-anchor="end" fill="#555">{row[1]}</text>""");
        foreach ((int bar, double ratio) in RatiosOf(row).Index())
        {
            int y = top + (bar * (BarHeight + 1));
            Add($"""<rect x="{Left}" y="{y}" width="{ratio * scale:F0}" height="{BarHeight}" fill="{Colours[bar]}"/>""");
            Add($"""<text x="{Left + (Math.Max(ratio, 1) * scale) + 4:F0}" y="{y + 11}">{ratio:F2}</text>""");
        }

        void Add(FormattableString element) => svg.Append(Invariant(element)).Append('\n');
    }
}
