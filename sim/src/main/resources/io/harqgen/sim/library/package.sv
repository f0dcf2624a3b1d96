// {{top}} for a SystemVerilog bench, through DPI. Load lib{{top}}_model.so with it. Generated; do not edit.
// {{top}}_model.h says what each function does.
package {{top}}_model_pkg;
  typedef longint items_t[$];

  // An array of fixed size goes to C as a pointer, so the library needs nothing from the simulator.
  import "DPI-C" function chandle {{top}}_model_open();
  import "DPI-C" function void {{top}}_model_close(chandle model);
  import "DPI-C" function int {{top}}_model_reset(chandle model);
  import "DPI-C" function int {{top}}_model_put(chandle model, string field, input longint items[1], input int count);
  import "DPI-C" function int {{top}}_model_run(chandle model, string settings);
  import "DPI-C" function int {{top}}_model_count(chandle model, string field);
  import "DPI-C" function int {{top}}_model_get(
    chandle model, string field, int first, output longint items[1], input int count
  );
  import "DPI-C" function longint {{top}}_model_clocks(chandle model);
  import "DPI-C" function string {{top}}_model_message(chandle model);

  // Appends a queue to an input field. A bad item makes the frame's run fail.
  function automatic void {{top}}_model_put_all(chandle model, string field, items_t items);
    longint one[1];
    foreach (items[at]) begin
      one[0] = items[at];
      if ({{top}}_model_put(model, field, one, 1) < 0) return;
    end
  endfunction

  // An output field of the latest frame, which must have had a result.
  function automatic items_t {{top}}_model_get_all(chandle model, string field);
    items_t items;
    longint one[1];
    int count = {{top}}_model_count(model, field);
    items.delete();
    if (count < 0) $fatal(1, "%s", {{top}}_model_message(model));
    for (int at = 0; at < count; at++) begin
      if ({{top}}_model_get(model, field, at, one, 1) == 0) items.push_back(one[0]);
    end
    return items;
  endfunction
endpackage
