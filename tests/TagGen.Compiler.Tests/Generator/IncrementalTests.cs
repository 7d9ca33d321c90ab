using System.Collections;
using System.Reflection;
using Microsoft.CodeAnalysis.CSharp;
using TagGen.Generator;

namespace TagGen.Tests.Generator;

public sealed class IncrementalTests
{
    private static readonly string[] Sources =
    [
        "public enum Color { Red }",
        "[Tagged] public partial record Leaf([Tag(Validate = \"min=1,regexp=a\")] string Name, HashSet<int> Set);",
        "[Tagged] public partial record Branch(Leaf Leaf, Color Color, Page<List<Color>> Page);",
        "[Tagged] public partial record Page<T>(T Content);",
        "class Unrelated { int M() => 1; }",
    ];

    [Fact]
    public void An_unrelated_edit_leaves_every_step_cached()
    {
        GeneratorRunResult result = RunAfter(4, "class Unrelated { int M() => 2; List<int>? N; }");

        Assert.All(
            result.TrackedSteps[TaggedGenerator.TypesStep].Concat(result.TrackedSteps[TaggedGenerator.ArgumentsStep])
                .Concat(result.TrackedOutputSteps.Values.SelectMany(steps => steps))
                .SelectMany(step => step.Outputs),
            output => Assert.True(output.Reason is IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged));
        Assert.Empty(Emitted(result));
    }

    [Fact]
    public void An_edit_emits_only_what_depends_on_it()
    {
        Assert.Equal(["Leaf"], Emitted(RunAfter(1, "[Tagged] public partial record Leaf(string Name, int Age);")));
        Assert.Equal(["Branch", "arguments"], Emitted(RunAfter(0, "public enum Color { Red, Blue }")));
    }

    [Fact]
    public void A_new_default_emits_the_types_that_it_changes()
    {
        Assert.Equal(["Branch", "Leaf", "Page"], Emitted(RunAfter(4, "[assembly: TagDefaults(Naming = Naming.CamelCase)]")));
        Assert.Equal(["Branch", "arguments"], Emitted(RunAfter(4, "[assembly: TagDefaults(EnumNaming = Naming.CamelCase)]")));
    }

    [Fact]
    public void The_model_holds_no_symbol_and_no_syntax()
    {
        GeneratorRunResult result = RunAfter(4, "");
        List<object> held =
            [.. result.TrackedSteps[TaggedGenerator.TypesStep].Concat(result.TrackedSteps[TaggedGenerator.ArgumentsStep])
            .SelectMany(step => step.Outputs).SelectMany(output => Reachable(output.Value))];

        Assert.Contains(held, part => part is CheckStep);
        Assert.DoesNotContain(held, part =>
            part.GetType().Namespace!.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal));
    }

    private static IEnumerable<object> Reachable(object? value) => value switch
    {
        null or string or Enum or int or long or bool => [],
        IEnumerable items => items.Cast<object>().SelectMany(Reachable),
        _ when value.GetType().Assembly != typeof(TaggedGenerator).Assembly => [value],
        _ => value.GetType().GetFields(BindingFlags.Instance | BindingFlags.NonPublic | BindingFlags.Public)
            .SelectMany(field => Reachable(field.GetValue(value))).Append(value),
    };

    private static IEnumerable<string> Emitted(GeneratorRunResult result) =>
        result.TrackedOutputSteps.Values.SelectMany(steps => steps)
        .Where(step =>
            step.Outputs.Any(output => output.Reason is IncrementalStepRunReason.New or IncrementalStepRunReason.Modified))
        .Select(step =>
            step.Inputs[0].Source.Outputs[step.Inputs[0].OutputIndex].Value is TypeModel type ? type.Name : "arguments")
        .Order(StringComparer.Ordinal);

    private static GeneratorRunResult RunAfter(int file, string edited)
    {
        Compilation before = Build.Parse(Sources);
        SyntaxTree tree = before.SyntaxTrees.ElementAt(file);
        return Build.CreateDriver().RunGenerators(before)
            .RunGenerators(before.ReplaceSyntaxTree(tree, CSharpSyntaxTree.ParseText(edited, path: tree.FilePath)))
            .GetRunResult().Results[0];
    }
}
