using System.Reflection;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace TagGen.Tests.Rows;

/// <summary>
/// Names the environment variable without which a class's database tests, inherited ones too, are skipped visibly.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class RequiresAttribute(string variable, string content) : Attribute
{
    public string? SkipReason =>
        Environment.GetEnvironmentVariable(variable) is { Length: > 0 } ? null : $"Set {variable} to {content}.";
}

[XunitTestCaseDiscoverer("TagGen.Tests.Rows.DatabaseTestDiscoverer", "TagGen.Features.Tests")]
public sealed class DatabaseFactAttribute : FactAttribute;

[XunitTestCaseDiscoverer("TagGen.Tests.Rows.DatabaseTestDiscoverer", "TagGen.Features.Tests")]
public sealed class DatabaseTheoryAttribute : TheoryAttribute;

/// <summary>An attribute's own <c>Skip</c> cannot tell for which derived class an inherited test is run.</summary>
public sealed class DatabaseTestDiscoverer(IMessageSink diagnostics) : IXunitTestCaseDiscoverer
{
    public IEnumerable<IXunitTestCase> Discover(
        ITestFrameworkDiscoveryOptions discoveryOptions, ITestMethod testMethod, IAttributeInfo factAttribute)
    {
        if (testMethod.TestClass.Class.ToRuntimeType().GetCustomAttribute<RequiresAttribute>()?.SkipReason is { } reason)
        {
            return [new XunitSkippedDataRowTestCase(
                diagnostics, TestMethodDisplay.ClassAndMethod, TestMethodDisplayOptions.None, testMethod, reason)];
        }

        IXunitTestCaseDiscoverer usual = testMethod.Method.GetParameters().Any()
            ? new TheoryDiscoverer(diagnostics)
            : new FactDiscoverer(diagnostics);
        return usual.Discover(discoveryOptions, testMethod, factAttribute);
    }
}
