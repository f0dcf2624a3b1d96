// Sends one frame through {{top}}, and prints each output field.
module example;
  import {{top}}_model_pkg::*;

  chandle model;
  items_t items;

  function automatic void show(string field);
    items = {{top}}_model_get_all(model, field);
    $write("%s =", field);
    foreach (items[at]) $write(" %0d", items[at]);
    $write("\n");
  endfunction

  initial begin
    model = {{top}}_model_open();
{{puts}}    if ({{top}}_model_run(model, {{settings}}) < 0) begin
      $fatal(1, "%s", {{top}}_model_message(model));
    end
{{shows}}    {{top}}_model_close(model);
    $finish;
  end
endmodule
