using System.ComponentModel.DataAnnotations;
using System.Reflection;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;

namespace TagGen.AspNetCore;

/// <summary>Tells MVC which members are hidden, and that <see cref="TaggedModelValidator"/> checks a tagged model.</summary>
internal sealed class TaggedMetadata : IBindingMetadataProvider, IValidationMetadataProvider
{
    public void CreateBindingMetadata(BindingMetadataProviderContext context)
    {
        // A member with a source of its own, such as a file, is hidden from bodies alone.
        Type? owner = context.Key.ContainerType ?? (context.Key.ParameterInfo?.Member as ConstructorInfo)?.DeclaringType;
        if (owner is not null && context.BindingMetadata.BindingSource is null
            && Model.Of(owner).Find(context.Key.Name)?.IsHidden == true)
        {
            context.BindingMetadata.IsBindingAllowed = false;
        }
    }

    public void CreateValidationMetadata(ValidationMetadataProviderContext context)
    {
        ValidationMetadata validation = context.ValidationMetadata;
        if (Model.Of(context.Key.ModelType).Tagged is not null)
        {
            validation.HasValidators = true;
            validation.ValidateChildren = false;
        }

        // MVC requires a parameter that is not nullable, and would say so beside the errors of a body that was refused.
        if (context.Key.ParameterInfo?.Member is MethodInfo && TaggedBody.For(context.Key.ModelType) is not null
            && !context.Attributes.Any(attribute => attribute is RequiredAttribute))
        {
            validation.IsRequired = false;
        }
    }
}
