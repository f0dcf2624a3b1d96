% Sends one frame through {{top}}, and prints each output field.
result = {{top}}_model({{settings}}{{puts}});
{{shows}}