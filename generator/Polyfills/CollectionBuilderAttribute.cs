namespace System.Runtime.CompilerServices;

/// <summary>Collection expressions need this type, which .NET Standard 2.0 lacks.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct)]
internal sealed class CollectionBuilderAttribute(Type builderType, string methodName) : Attribute
{
    public Type BuilderType => builderType;

    public string MethodName => methodName;
}
