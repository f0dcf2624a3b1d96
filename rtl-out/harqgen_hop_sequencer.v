// Module harqgen_hop_sequencer: Hops ports over the OFDM grid of a superframe, or back
//
// Generated; do not edit. To make it again:
//   harqgen generate hop-sequencer -o .
//
// Lays hop ports, which are logical subcarriers, on the OFDM grid of a whole superframe, ready for an IFFT. One
// frame of this core is a superframe: preamble OFDM symbols, then frames radio frames of symbols each. Runs of
// forward and of reverse radio frames alternate (TDD), or all are forward with reverse=0 (FDD). in has a word for
// each port of each forward symbol, and there are subcarriers - guard ports. out has subcarriers words for every
// symbol, with 0 in the guards, the preamble and the reverse frames. Built with inverse=1, the core takes that
// grid and gives the ports' words, and ignores what lies elsewhere.
//
// With preamble-words=1, in begins with a word for each port of each preamble symbol, such as pilots and broadcast
// words. They do not hop: port k lies on subcarrier guard / 2 + k. With runs above 1, pairs of a forward and a
// reverse run take turns. The first has forward, reverse and symbols, the second forward2, reverse2 and symbols2,
// and so on; after the last the first comes again.
//
// This is the model's grid for sector=5 subcarriers=14 guard=2 preamble=2 symbols=2 frames=5 forward=2 reverse=1.
// Each column is an OFDM symbol, of the preamble (P) or of a forward (F) or reverse (R) frame. Ports 0 to 2 are
// shown by number, and the others as dots. G is a guard subcarrier; those and the blank places hold 0. With
// hopping=symbol, each port moves on its own:
//
// | frame         | P   | P   | F0  | F0  | F1  | F1  | R2  | R2  | F3  | F3  | F4  | F4  |
// | ------------- | :-: | :-: | :-: | :-: | :-: | :-: | :-: | :-: | :-: | :-: | :-: | :-: |
// | t             |     |     | t=0 | t=1 | t=2 | t=3 |     |     | t=4 | t=5 | t=6 | t=7 |
// | subcarrier 0  |     |     | G   | G   | G   | G   |     |     | G   | G   | G   | G   |
// | subcarrier 1  |     |     | 0   | .   | .   | .   |     |     | 2   | 2   | 1   | .   |
// | subcarrier 2  |     |     | .   | 0   | .   | .   |     |     | .   | .   | .   | .   |
// | subcarrier 3  |     |     | .   | .   | .   | .   |     |     | .   | .   | .   | 2   |
// | subcarrier 4  |     |     | .   | .   | .   | .   |     |     | .   | .   | 2   | .   |
// | subcarrier 5  |     |     | .   | .   | .   | .   |     |     | .   | 0   | .   | 1   |
// | subcarrier 6  |     |     | .   | .   | .   | 2   |     |     | .   | .   | .   | .   |
// | subcarrier 7  |     |     | .   | 2   | .   | 1   |     |     | .   | .   | .   | .   |
// | subcarrier 8  |     |     | .   | 1   | .   | .   |     |     | .   | .   | .   | .   |
// | subcarrier 9  |     |     | .   | .   | 2   | .   |     |     | .   | .   | .   | .   |
// | subcarrier 10 |     |     | .   | .   | 1   | 0   |     |     | .   | .   | 0   | .   |
// | subcarrier 11 |     |     | 2   | .   | .   | .   |     |     | 0   | .   | .   | 0   |
// | subcarrier 12 |     |     | 1   | .   | 0   | .   |     |     | 1   | 1   | .   | .   |
// | subcarrier 13 |     |     | G   | G   | G   | G   |     |     | G   | G   | G   | G   |
//
// With hopping=block block=3, the same ports stay together, and stay in place for a frame:
//
// | frame         | P   | P   | F0  | F0  | F1  | F1  | R2  | R2  | F3  | F3  | F4  | F4  |
// | ------------- | :-: | :-: | :-: | :-: | :-: | :-: | :-: | :-: | :-: | :-: | :-: | :-: |
// | t             |     |     | t=0 | t=0 | t=1 | t=1 |     |     | t=2 | t=2 | t=3 | t=3 |
// | subcarrier 0  |     |     | G   | G   | G   | G   |     |     | G   | G   | G   | G   |
// | subcarrier 1  |     |     | .   | .   | 0   | 0   |     |     | 0   | 0   | .   | .   |
// | subcarrier 2  |     |     | .   | .   | 1   | 1   |     |     | 1   | 1   | .   | .   |
// | subcarrier 3  |     |     | .   | .   | 2   | 2   |     |     | 2   | 2   | .   | .   |
// | subcarrier 4  |     |     | 0   | 0   | .   | .   |     |     | .   | .   | 0   | 0   |
// | subcarrier 5  |     |     | 1   | 1   | .   | .   |     |     | .   | .   | 1   | 1   |
// | subcarrier 6  |     |     | 2   | 2   | .   | .   |     |     | .   | .   | 2   | 2   |
// | subcarrier 7  |     |     | .   | .   | .   | .   |     |     | .   | .   | .   | .   |
// | subcarrier 8  |     |     | .   | .   | .   | .   |     |     | .   | .   | .   | .   |
// | subcarrier 9  |     |     | .   | .   | .   | .   |     |     | .   | .   | .   | .   |
// | subcarrier 10 |     |     | .   | .   | .   | .   |     |     | .   | .   | .   | .   |
// | subcarrier 11 |     |     | .   | .   | .   | .   |     |     | .   | .   | .   | .   |
// | subcarrier 12 |     |     | .   | .   | .   | .   |     |     | .   | .   | .   | .   |
// | subcarrier 13 |     |     | G   | G   | G   | G   |     |     | G   | G   | G   | G   |
//
// The published scheme has the preamble, the alternating runs, the two kinds of hopping and parameters for each
// carrier. It does not say how the seed changes. Our choices: a forward run comes first, half of guard lies at
// each edge, and seeds and subcarriers follow these rules.
//
// | | hopping=symbol | hopping=block |
// | --- | --- | --- |
// | t begins at start and counts, mod 2^18 | forward symbols | forward frames |
// | g, the subcarriers that hop together | 1 | block |
//
// For each t, A is what hop-permutation gives for m = (subcarriers - guard) / g and seed = floor(((sector * 2^20 +
// carrier * 2^18 + t + 1) * 2654435761 mod 2^32) / 2^12). sector does not reach the seed's 8 low bits, so [give
// neighbouring sectors different starts](../scheme-parts.md#frequency-hopping). Port k uses subcarrier guard / 2 +
// g * A[floor(k / g)] + k mod g. A superframe is refused if guard is odd or leaves no port, if m is not whole, or
// if in has another length.
//
// The published algorithm does not give the register's form. Our choice: a clock shifts it up and puts the XOR of
// bits t - 1, for each t in taps, into bit 0. So the result is not claimed to match IEEE 802.20 or UMB. Seed 0 is
// legal and draws only zeros.
//
// tlast ends the superframe, and nothing marks an OFDM symbol. To find a symbol's boundary, count the grid's beats
// modulo subcarriers, and clear the count on reset and after each tlast, since a refused superframe may end
// anywhere. Subcarriers come from one edge of the band to the other, so an IFFT that takes DC first needs the two
// halves exchanged. No subcarrier is kept free for DC. The core keeps nothing from one superframe to the next: for
// the hopping to run on, add the number of permutations used to start.
//
// The next permutation is drawn while the present one is in use. With the default taps, m of 16 or more, and any
// seed, the grid moves at these rates, averaged over superframes that follow each other. They hold with no guard,
// and with m just above a power of two, where the most draws are thrown away. For a smaller m or other taps, see
// the bound under Timing.
//
// | hopping | clocks for a subcarrier, at most | typically |
// | --- | --- | --- |
// | symbol | 4 | 3 |
// | block, with block or symbols above 1 | 2 | 1 + 1 / (block * symbols), so 1 to 1.5 |
// | block, with both 1, which is the same as symbol | 4 | 3 |
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter       meaning
//   width           Bits in a word: 1 to 32. Default: 16.
//   inverse         1 takes the grid and gives the ports' words: 0, 1. Default: 0.
//   max-m           The most subcarriers in an OFDM symbol, the guard included: 2 to 65536. Default: 1024.
//   taps            The shift register's feedback taps: a comma list from 1 to 20. Default: 17,20.
//   preamble-words  1 gives each symbol of the preamble a word for every port, which does not hop: 0, 1. Default:
//                   0.
//   runs            The pairs of a forward and a reverse run that take turns; each after the first adds three
//                   settings: 1 to 4. Default: 1.
//
// Settings
//   setting      default   meaning
//   hopping      symbol    Whether subcarriers hop with each symbol, or blocks with each frame: symbol, block.
//   sector       0         The sector's number: 0 to 4095.
//   carrier      0         The carrier's number: 0 to 3.
//   subcarriers  required  Words in an OFDM symbol, which is the FFT's size: 1 to 1024.
//   guard        0         Unused subcarriers, half at each edge, so even: 0 to 1023.
//   block        16        Subcarriers that hop together with hopping=block: 1 to 1024.
//   preamble     0         OFDM symbols before the first frame: 0 to 255.
//   symbols      1         OFDM symbols in a frame: 1 to 255.
//   frames       1         Frames in the superframe, forward and reverse: 1 to 255.
//   forward      1         Frames in a forward run: 1 to 255.
//   reverse      0         Frames in a reverse run, or 0 for FDD: 0 to 255.
//   start        0         The time t of the first permutation: 0 to 262143.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         112   see the bit layout; other bits are ignored
//   s_axis_tvalid      in         1     a beat is offered
//   s_axis_tready      out        1     the core takes the beat
//   s_axis_tdata       in         16    see the bit layout; other bits are ignored
//   s_axis_tlast       in         1     the frame's last beat
//   m_axis_tvalid      out        1     a beat is offered
//   m_axis_tready      in         1     the sink takes the beat
//   m_axis_tdata       out        16    see the bit layout; other bits are 0
//   m_axis_tlast       out        1     the frame's last beat
//   m_axis_tuser       out        1     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits      holds
//   s_axis_cfg_tdata  [0]       hopping: 0=symbol, 1=block
//   s_axis_cfg_tdata  [12:1]    sector: 0 to 4095
//   s_axis_cfg_tdata  [14:13]   carrier: 0 to 3
//   s_axis_cfg_tdata  [25:15]   subcarriers: 1 to 1024
//   s_axis_cfg_tdata  [35:26]   guard: 0 to 1023
//   s_axis_cfg_tdata  [46:36]   block: 1 to 1024
//   s_axis_cfg_tdata  [54:47]   preamble: 0 to 255
//   s_axis_cfg_tdata  [62:55]   symbols: 1 to 255
//   s_axis_cfg_tdata  [70:63]   frames: 1 to 255
//   s_axis_cfg_tdata  [78:71]   forward: 1 to 255
//   s_axis_cfg_tdata  [86:79]   reverse: 0 to 255
//   s_axis_cfg_tdata  [104:87]  start: 0 to 262143
//   s_axis_tdata      [15:0]    in: one 16-bit word
//   m_axis_tdata      [15:0]    out: one 16-bit word
//   m_axis_tuser      [0]       1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     the sum of max(D, L * N + m + 4) clocks for each permutation and N for each preamble or reverse
//            symbol, or 60 if that is more. L symbols share a permutation, and N is subcarriers, but at least 2. D
//            is 4m + 8, or 4m with the default taps and m of 16 or more. This is for equal frames back to back,
//            with no gaps or stalls.
//   latency  5m + N + 100 clocks. This is from the first input beat to the first output beat, in an idle core that
//            is offered settings and data together, with no gaps. Back to back, a frame also waits for those
//            before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in HopSequencerCore.java, HopSequencer.java, Variant.java, HopShuffler.java.
module harqgen_hop_sequencer (
  input  wire         clk,
  input  wire         rst,
  input  wire         s_axis_cfg_tvalid,
  output wire         s_axis_cfg_tready,
  input  wire [111:0] s_axis_cfg_tdata,
  input  wire         s_axis_tvalid,
  output wire         s_axis_tready,
  input  wire [15:0]  s_axis_tdata,
  input  wire         s_axis_tlast,
  output wire         m_axis_tvalid,
  input  wire         m_axis_tready,
  output wire [15:0]  m_axis_tdata,
  output wire         m_axis_tlast,
  output wire         m_axis_tuser,
  output wire         error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg         cfg_hopping;
  reg  [11:0] cfg_sector;
  reg  [1:0]  cfg_carrier;
  reg  [10:0] cfg_subcarriers;
  reg  [9:0]  cfg_guard;
  reg  [10:0] cfg_block;
  reg  [7:0]  cfg_preamble;
  reg  [7:0]  cfg_symbols;
  reg  [7:0]  cfg_frames;
  reg  [7:0]  cfg_forward;
  reg  [7:0]  cfg_reverse;
  reg  [17:0] cfg_start;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [15:0] in_held_data;
  reg         in_held_last;
  wire [15:0] in_data;
  wire        in_last;
  wire        planner_job_valid;
  wire        planner_job_ready;
  wire        planner_job_bad;
  wire [9:0]  planner_job_top;
  wire [10:0] planner_job_block;
  wire [9:0]  planner_job_top_subcarrier;
  wire [9:0]  planner_job_edge_guard;
  wire        planner_job_by_block;
  wire [7:0]  planner_job_preamble;
  wire [7:0]  planner_job_symbols;
  wire [7:0]  planner_job_frames;
  wire [7:0]  planner_job_forward_run;
  wire [7:0]  planner_job_reverse_run;
  wire [17:0] planner_job_t;
  wire [31:0] planner_job_hash;
  reg         hop_job_taken;
  wire        hop_job_ready;
  reg         grid_job_taken;
  wire        grid_job_ready;
  wire        seeds_hop_valid;
  wire        seeds_hop_ready;
  wire        seeds_hop_last;
  wire [9:0]  seeds_hop_top;
  wire [10:0] seeds_hop_block;
  wire [9:0]  seeds_hop_edge_guard;
  wire [19:0] seeds_hop_seed;
  wire [7:0]  seeds_hop_uses;
  reg         permute_job_taken;
  wire        permute_job_ready;
  reg         scan_job_taken;
  wire        scan_job_ready;
  reg         job_valid;
  wire        job_ready;
  reg  [9:0]  job_top;
  reg  [10:0] job_block;
  reg  [9:0]  job_edge_guard;
  reg  [19:0] job_seed;
  reg         draw_job_taken;
  wire        draw_job_ready;
  reg         shuffle_job_taken;
  wire        shuffle_job_ready;
  wire [9:0]  draws_queue_word;
  wire        draws_queue_out_valid;
  wire        draws_queue_out_ready;
  wire [9:0]  shuffler_entry;
  wire        shuffler_result_valid;
  wire        shuffler_result_ready;
  wire        shuffler_result_last;
  wire [10:0] shuffler_result_block;
  wire [9:0]  shuffler_result_edge_guard;
  wire        port_scanner_port_valid;
  wire        port_scanner_port_ready;
  wire [9:0]  port_scanner_port_address;
  wire        port_scanner_port_symbol_ends;
  wire        port_scanner_port_last;
  wire        grid_scanner_cell_valid;
  wire        grid_scanner_cell_ready;
  wire [9:0]  grid_scanner_cell_address;
  wire        grid_scanner_cell_occupied;
  wire        grid_scanner_cell_turn_ends;
  wire        grid_scanner_cell_last;
  wire        grid_scanner_cell_bad;
  wire        write_ready;
  reg         write_uneven;
  reg         placed_valid;
  wire        placed_ready;
  reg  [15:0] placed_data;
  reg  [9:0]  placed_address;
  reg         placed_symbol_ends;
  reg         placed_bad;
  reg  [1:0]  buffer_filled;
  wire        buffer_read_ready;
  wire        buffer_stored;
  wire        buffer_freed;
  reg         buffer_write_bank;
  reg         buffer_read_bank;
  reg  [15:0] buffer_ram_word;
  reg         buffer_refused0;
  reg         buffer_refused1;
  reg         buffer_out_valid;
  reg         buffer_out_occupied;
  reg         buffer_out_bad;
  reg         buffer_out_superframe_ends;
  reg         fetched_valid;
  reg         fetched_occupied;
  reg         fetched_bad;
  reg         fetched_superframe_ends;
  reg  [15:0] fetched_data;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  reg  [15:0] out_skid_held_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  wire [15:0] out_skid_data;
  reg         out_valid;
  wire        out_ready;
  reg         out_last;
  reg         out_bad;
  reg  [15:0] out_data;
  reg         refused;
  wire        buffer_ram_write_enable;
  wire [10:0] buffer_ram_write_address;
  wire [10:0] buffer_ram_word_address;

  harqgen_hop_sequencer_planner planner (
    .clk                (clk),
    .rst                (rst),
    .cfg_valid          (cfg_valid),
    .cfg_ready          (cfg_ready),
    .cfg_hopping        (cfg_hopping),
    .cfg_sector         (cfg_sector),
    .cfg_carrier        (cfg_carrier),
    .cfg_subcarriers    (cfg_subcarriers),
    .cfg_guard          (cfg_guard),
    .cfg_block          (cfg_block),
    .cfg_preamble       (cfg_preamble),
    .cfg_symbols        (cfg_symbols),
    .cfg_frames         (cfg_frames),
    .cfg_forward        (cfg_forward),
    .cfg_reverse        (cfg_reverse),
    .cfg_start          (cfg_start),
    .cfg_illegal        (cfg_illegal),
    .job_valid          (planner_job_valid),
    .job_ready          (planner_job_ready),
    .job_bad            (planner_job_bad),
    .job_top            (planner_job_top),
    .job_block          (planner_job_block),
    .job_top_subcarrier (planner_job_top_subcarrier),
    .job_edge_guard     (planner_job_edge_guard),
    .job_by_block       (planner_job_by_block),
    .job_preamble       (planner_job_preamble),
    .job_symbols        (planner_job_symbols),
    .job_frames         (planner_job_frames),
    .job_forward_run    (planner_job_forward_run),
    .job_reverse_run    (planner_job_reverse_run),
    .job_t              (planner_job_t),
    .job_hash           (planner_job_hash)
  );

  harqgen_hop_sequencer_seeds seeds (
    .clk                     (clk),
    .rst                     (rst),
    .planner_job_valid       (planner_job_valid),
    .planner_job_top         (planner_job_top),
    .planner_job_block       (planner_job_block),
    .planner_job_edge_guard  (planner_job_edge_guard),
    .planner_job_by_block    (planner_job_by_block),
    .planner_job_symbols     (planner_job_symbols),
    .planner_job_frames      (planner_job_frames),
    .planner_job_forward_run (planner_job_forward_run),
    .planner_job_reverse_run (planner_job_reverse_run),
    .planner_job_t           (planner_job_t),
    .planner_job_hash        (planner_job_hash),
    .hop_job_taken           (hop_job_taken),
    .hop_job_ready           (hop_job_ready),
    .hop_valid               (seeds_hop_valid),
    .hop_ready               (seeds_hop_ready),
    .hop_last                (seeds_hop_last),
    .hop_top                 (seeds_hop_top),
    .hop_block               (seeds_hop_block),
    .hop_edge_guard          (seeds_hop_edge_guard),
    .hop_seed                (seeds_hop_seed),
    .hop_uses                (seeds_hop_uses)
  );

  harqgen_hop_sequencer_draws draws (
    .clk             (clk),
    .rst             (rst),
    .job_valid       (job_valid),
    .job_top         (job_top),
    .job_seed        (job_seed),
    .draw_job_taken  (draw_job_taken),
    .draw_job_ready  (draw_job_ready),
    .queue_out_valid (draws_queue_out_valid),
    .queue_out_ready (draws_queue_out_ready),
    .queue_word      (draws_queue_word)
  );

  harqgen_hop_sequencer_shuffler shuffler (
    .clk                   (clk),
    .rst                   (rst),
    .job_valid             (job_valid),
    .job_top               (job_top),
    .job_block             (job_block),
    .job_edge_guard        (job_edge_guard),
    .shuffle_job_taken     (shuffle_job_taken),
    .shuffle_job_ready     (shuffle_job_ready),
    .draws_queue_out_valid (draws_queue_out_valid),
    .draws_queue_out_ready (draws_queue_out_ready),
    .result_valid          (shuffler_result_valid),
    .result_ready          (shuffler_result_ready),
    .result_last           (shuffler_result_last),
    .result_block          (shuffler_result_block),
    .result_edge_guard     (shuffler_result_edge_guard),
    .draws_queue_word      (draws_queue_word),
    .entry                 (shuffler_entry)
  );

  harqgen_hop_sequencer_port_scanner port_scanner (
    .clk                        (clk),
    .rst                        (rst),
    .seeds_hop_valid            (seeds_hop_valid),
    .seeds_hop_last             (seeds_hop_last),
    .seeds_hop_top              (seeds_hop_top),
    .seeds_hop_block            (seeds_hop_block),
    .seeds_hop_uses             (seeds_hop_uses),
    .scan_job_taken             (scan_job_taken),
    .scan_job_ready             (scan_job_ready),
    .shuffler_result_valid      (shuffler_result_valid),
    .shuffler_result_ready      (shuffler_result_ready),
    .shuffler_result_last       (shuffler_result_last),
    .shuffler_result_block      (shuffler_result_block),
    .shuffler_result_edge_guard (shuffler_result_edge_guard),
    .port_valid                 (port_scanner_port_valid),
    .port_ready                 (port_scanner_port_ready),
    .port_address               (port_scanner_port_address),
    .port_symbol_ends           (port_scanner_port_symbol_ends),
    .port_last                  (port_scanner_port_last),
    .shuffler_entry             (shuffler_entry)
  );

  harqgen_hop_sequencer_grid_scanner grid_scanner (
    .clk                        (clk),
    .rst                        (rst),
    .planner_job_valid          (planner_job_valid),
    .planner_job_bad            (planner_job_bad),
    .planner_job_top_subcarrier (planner_job_top_subcarrier),
    .planner_job_edge_guard     (planner_job_edge_guard),
    .planner_job_preamble       (planner_job_preamble),
    .planner_job_symbols        (planner_job_symbols),
    .planner_job_frames         (planner_job_frames),
    .planner_job_forward_run    (planner_job_forward_run),
    .planner_job_reverse_run    (planner_job_reverse_run),
    .grid_job_taken             (grid_job_taken),
    .grid_job_ready             (grid_job_ready),
    .cell_valid                 (grid_scanner_cell_valid),
    .cell_ready                 (grid_scanner_cell_ready),
    .cell_address               (grid_scanner_cell_address),
    .cell_occupied              (grid_scanner_cell_occupied),
    .cell_turn_ends             (grid_scanner_cell_turn_ends),
    .cell_last                  (grid_scanner_cell_last),
    .cell_bad                   (grid_scanner_cell_bad)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_subcarriers != 11'd0) && (!cfg_subcarriers[10] || (cfg_subcarriers == 11'd1024)) &&
      (cfg_block != 11'd0) && (!cfg_block[10] || (cfg_block == 11'd1024)) && (cfg_symbols != 8'd0) &&
      (cfg_frames != 8'd0) && (cfg_forward != 8'd0));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign planner_job_ready = (hop_job_taken || hop_job_ready) && (grid_job_taken || grid_job_ready);
  assign seeds_hop_ready = (permute_job_taken || permute_job_ready) && (scan_job_taken || scan_job_ready);
  assign permute_job_ready = job_ready || !job_valid;
  assign job_ready = (draw_job_taken || draw_job_ready) && (shuffle_job_taken || shuffle_job_ready);
  assign in_ready = write_ready && port_scanner_port_valid && (!in_last || port_scanner_port_last);
  assign port_scanner_port_ready = write_ready && in_valid && (!port_scanner_port_last || in_last);
  assign write_ready = placed_ready || !placed_valid;
  assign placed_ready = !buffer_filled[1];
  assign grid_scanner_cell_ready = buffer_read_ready && buffer_filled[0];
  assign buffer_stored = placed_valid && placed_ready && placed_symbol_ends;
  assign buffer_freed = grid_scanner_cell_valid && buffer_filled[0] && buffer_read_ready && grid_scanner_cell_turn_ends;
  assign buffer_ram_write_enable = placed_valid && placed_ready;
  assign buffer_ram_write_address = {placed_address, buffer_write_bank};
  assign buffer_ram_word_address = {grid_scanner_cell_address, buffer_read_bank};
  assign buffer_read_ready = out_skid_empty;
  assign out_skid_valid = fetched_valid || !out_skid_empty;
  assign out_skid_last = out_skid_empty ? fetched_superframe_ends : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (fetched_bad && fetched_superframe_ends) : out_skid_held_bad;
  assign out_skid_data = out_skid_empty ? (fetched_occupied ? fetched_data : 16'd0) : out_skid_held_data;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = out_data;
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = out_bad;
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      in_empty <= 1'b1;
      hop_job_taken <= 1'b0;
      grid_job_taken <= 1'b0;
      permute_job_taken <= 1'b0;
      scan_job_taken <= 1'b0;
      job_valid <= 1'b0;
      draw_job_taken <= 1'b0;
      shuffle_job_taken <= 1'b0;
      write_uneven <= 1'b0;
      placed_valid <= 1'b0;
      buffer_filled <= 2'd0;
      buffer_write_bank <= 1'b0;
      buffer_read_bank <= 1'b0;
      buffer_out_valid <= 1'b0;
      fetched_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_empty <= in_ready || !in_valid;
      hop_job_taken <= planner_job_valid && (hop_job_taken || hop_job_ready) && !planner_job_ready;
      grid_job_taken <= planner_job_valid && (grid_job_taken || grid_job_ready) && !planner_job_ready;
      permute_job_taken <= seeds_hop_valid && (permute_job_taken || permute_job_ready) && !seeds_hop_ready;
      scan_job_taken <= seeds_hop_valid && (scan_job_taken || scan_job_ready) && !seeds_hop_ready;
      if (permute_job_ready) job_valid <= seeds_hop_valid && !permute_job_taken;
      draw_job_taken <= job_valid && (draw_job_taken || draw_job_ready) && !job_ready;
      shuffle_job_taken <= job_valid && (shuffle_job_taken || shuffle_job_ready) && !job_ready;
      if (in_valid && port_scanner_port_valid && write_ready) begin
        write_uneven <= !(in_last && port_scanner_port_last) && (write_uneven || (in_last ^ port_scanner_port_last));
      end
      if (write_ready) placed_valid <= in_valid && port_scanner_port_valid && (!port_scanner_port_last || in_last);
      if (buffer_stored && !buffer_freed) begin
        buffer_filled <= {buffer_filled[0], 1'b1};
      end else if (buffer_freed && !buffer_stored) begin
        buffer_filled <= {1'b0, buffer_filled[1]};
      end
      if (buffer_stored) buffer_write_bank <= !buffer_write_bank;
      if (buffer_freed) buffer_read_bank <= !buffer_read_bank;
      if (buffer_read_ready) buffer_out_valid <= grid_scanner_cell_valid && buffer_filled[0];
      if (buffer_read_ready) fetched_valid <= buffer_out_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_hopping <= s_axis_cfg_tdata[0];
      cfg_sector <= s_axis_cfg_tdata[12:1];
      cfg_carrier <= s_axis_cfg_tdata[14:13];
      cfg_subcarriers <= s_axis_cfg_tdata[25:15];
      cfg_guard <= s_axis_cfg_tdata[35:26];
      cfg_block <= s_axis_cfg_tdata[46:36];
      cfg_preamble <= s_axis_cfg_tdata[54:47];
      cfg_symbols <= s_axis_cfg_tdata[62:55];
      cfg_frames <= s_axis_cfg_tdata[70:63];
      cfg_forward <= s_axis_cfg_tdata[78:71];
      cfg_reverse <= s_axis_cfg_tdata[86:79];
      cfg_start <= s_axis_cfg_tdata[104:87];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata;
      in_held_last <= s_axis_tlast;
    end
    if (permute_job_ready) begin
      job_top <= seeds_hop_top;
      job_block <= seeds_hop_block;
      job_edge_guard <= seeds_hop_edge_guard;
      job_seed <= seeds_hop_seed;
    end
    if (write_ready) begin
      placed_data <= in_data;
      placed_address <= port_scanner_port_address;
      placed_symbol_ends <= port_scanner_port_symbol_ends;
      placed_bad <= write_uneven;
    end
    if (placed_ready && !buffer_write_bank) buffer_refused0 <= placed_bad;
    if (placed_ready && buffer_write_bank) buffer_refused1 <= placed_bad;
    if (buffer_read_ready) begin
      buffer_out_occupied <= grid_scanner_cell_occupied;
      buffer_out_bad <= grid_scanner_cell_bad || (buffer_read_bank ? buffer_refused1 : buffer_refused0);
      buffer_out_superframe_ends <= grid_scanner_cell_last;
    end
    if (buffer_read_ready) begin
      fetched_occupied <= buffer_out_occupied;
      fetched_bad <= buffer_out_bad;
      fetched_superframe_ends <= buffer_out_superframe_ends;
      fetched_data <= buffer_ram_word;
    end
    if (out_skid_empty) begin
      out_skid_held_last <= fetched_superframe_ends;
      out_skid_held_bad <= fetched_bad && fetched_superframe_ends;
      out_skid_held_data <= fetched_occupied ? fetched_data : 16'd0;
    end
    if (out_skid_ready) begin
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_data <= out_skid_data;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] buffer_ram [0:2047];

  always @(posedge clk) begin
    if (buffer_ram_write_enable) buffer_ram[buffer_ram_write_address] <= placed_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_ram_word <= buffer_ram[buffer_ram_word_address];
  end

  wire [6:0] unused_padding = s_axis_cfg_tdata[111:105];
endmodule

// Checks the settings, and works out m and the first seed.
// Described in SuperframePlanner.java.
module harqgen_hop_sequencer_planner (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire        cfg_valid,
  output wire        cfg_ready,
  input  wire        cfg_hopping,
  input  wire [11:0] cfg_sector,
  input  wire [1:0]  cfg_carrier,
  input  wire [10:0] cfg_subcarriers,
  input  wire [9:0]  cfg_guard,
  input  wire [10:0] cfg_block,
  input  wire [7:0]  cfg_preamble,
  input  wire [7:0]  cfg_symbols,
  input  wire [7:0]  cfg_frames,
  input  wire [7:0]  cfg_forward,
  input  wire [7:0]  cfg_reverse,
  input  wire [17:0] cfg_start,
  input  wire        cfg_illegal,
  // job_*
  output reg         job_valid,
  input  wire        job_ready,
  output reg         job_bad,
  output reg  [9:0]  job_top,
  output reg  [10:0] job_block,
  output reg  [9:0]  job_top_subcarrier,
  output reg  [9:0]  job_edge_guard,
  output reg         job_by_block,
  output reg  [7:0]  job_preamble,
  output reg  [7:0]  job_symbols,
  output reg  [7:0]  job_frames,
  output reg  [7:0]  job_forward_run,
  output reg  [7:0]  job_reverse_run,
  output reg  [17:0] job_t,
  output reg  [31:0] job_hash
);

  reg         plan_g_known;
  reg  [10:0] plan_g;
  reg         plan_ports_known;
  reg  [10:0] plan_ports;
  reg         plan_misfit_known;
  reg         plan_misfit;
  reg  [10:0] plan_blocks_quotient;
  reg  [10:0] plan_blocks_remainder;
  wire [11:0] plan_blocks_trial;
  reg  [3:0]  plan_blocks_steps;
  reg         plan_blocks_known;
  reg         plan_blocks_running;
  reg         plan_legal_known;
  reg         plan_legal;
  reg         plan_key_known;
  reg  [31:0] plan_key;
  reg  [63:0] plan_hash;
  reg  [4:0]  plan_hash_steps;
  reg         plan_hash_known;
  reg         plan_hash_running;
  wire        plan_ready;

  assign plan_blocks_trial = {plan_blocks_remainder, plan_blocks_quotient[10]} - {1'b0, plan_g};
  assign cfg_ready = plan_hash_known && plan_ready;
  assign plan_ready = !job_valid;

  always @(posedge clk) begin
    if (rst) begin
      plan_g_known <= 1'b0;
      plan_ports_known <= 1'b0;
      plan_misfit_known <= 1'b0;
      plan_blocks_running <= 1'b0;
      plan_blocks_known <= 1'b0;
      plan_legal_known <= 1'b0;
      plan_key_known <= 1'b0;
      plan_hash_running <= 1'b0;
      plan_hash_known <= 1'b0;
      job_valid <= 1'b0;
    end else begin
      plan_g_known <= cfg_valid && !cfg_ready;
      plan_ports_known <= plan_g_known && !cfg_ready;
      plan_misfit_known <= plan_ports_known && !cfg_ready;
      plan_blocks_running <= plan_misfit_known && !cfg_ready;
      plan_blocks_known <= plan_blocks_running && (plan_blocks_known || (plan_blocks_steps == 4'd10)) && !cfg_ready;
      plan_legal_known <= plan_blocks_known && !cfg_ready;
      plan_key_known <= plan_legal_known && !cfg_ready;
      plan_hash_running <= plan_key_known && !cfg_ready;
      plan_hash_known <= plan_hash_running && (plan_hash_known || (plan_hash_steps == 5'd31)) && !cfg_ready;
      job_valid <= job_valid ? !job_ready : plan_hash_known;
    end
  end

  always @(posedge clk) begin
    plan_g <= cfg_hopping ? cfg_block : 11'd1;
    plan_ports <= cfg_subcarriers - {1'b0, cfg_guard};
    plan_misfit <= cfg_illegal || cfg_guard[0] || ({1'b0, cfg_guard} >= cfg_subcarriers);
    if (!plan_blocks_running) begin
      plan_blocks_steps <= 4'd0;
      plan_blocks_quotient <= plan_ports;
      plan_blocks_remainder <= 11'd0;
    end else if (!plan_blocks_known) begin
      plan_blocks_steps <= plan_blocks_steps + 4'd1;
      plan_blocks_quotient <= {plan_blocks_quotient[9:0], !plan_blocks_trial[11]};
      plan_blocks_remainder <= plan_blocks_trial[11] ? {plan_blocks_remainder[9:0], plan_blocks_quotient[10]} :
          plan_blocks_trial[10:0];
    end
    plan_legal <= !plan_misfit && (plan_blocks_remainder == 11'd0);
    plan_key <= {cfg_sector, cfg_carrier, cfg_start} + 32'h1;
    if (!plan_hash_running) begin
      plan_hash_steps <= 5'd0;
      plan_hash <= {32'h0, plan_key};
    end else if (!plan_hash_known) begin
      plan_hash_steps <= plan_hash_steps + 5'd1;
      plan_hash <= {({1'b0, plan_hash[63:32]} + {1'b0, (plan_hash[0] ? 32'h9e3779b1 : 32'h0)}), plan_hash[31:1]};
    end
    if (!job_valid) begin
      job_bad <= !plan_legal;
      job_top <= plan_legal ? (plan_blocks_quotient[9:0] - 10'd1) : 10'd0;
      job_block <= plan_legal ? plan_g : 11'd0;
      job_top_subcarrier <= plan_legal ? (cfg_subcarriers[9:0] - 10'd1) : 10'd0;
      job_edge_guard <= plan_legal ? {1'b0, cfg_guard[9:1]} : 10'd0;
      job_by_block <= cfg_hopping;
      job_preamble <= plan_legal ? cfg_preamble : 8'd0;
      job_symbols <= plan_legal ? cfg_symbols : 8'd0;
      job_frames <= plan_legal ? cfg_frames : 8'd0;
      job_forward_run <= cfg_forward;
      job_reverse_run <= cfg_reverse;
      job_t <= cfg_start;
      job_hash <= plan_hash[31:0];
    end
  end
endmodule

// Gives a seed for each forward symbol or frame.
// Described in HopSeedGenerator.java, FrameCounter.java.
module harqgen_hop_sequencer_seeds (
  input  wire        clk,
  input  wire        rst,
  // planner_job_*
  input  wire        planner_job_valid,
  input  wire [9:0]  planner_job_top,
  input  wire [10:0] planner_job_block,
  input  wire [9:0]  planner_job_edge_guard,
  input  wire        planner_job_by_block,
  input  wire [7:0]  planner_job_symbols,
  input  wire [7:0]  planner_job_frames,
  input  wire [7:0]  planner_job_forward_run,
  input  wire [7:0]  planner_job_reverse_run,
  input  wire [17:0] planner_job_t,
  input  wire [31:0] planner_job_hash,
  // hop_job_*
  input  wire        hop_job_taken,
  output wire        hop_job_ready,
  // hop_*
  output reg         hop_valid,
  input  wire        hop_ready,
  output reg         hop_last,
  output reg  [9:0]  hop_top,
  output reg  [10:0] hop_block,
  output reg  [9:0]  hop_edge_guard,
  output reg  [19:0] hop_seed,
  output reg  [7:0]  hop_uses
);

  reg         count_job_taken;
  wire        count_job_ready;
  reg         hash_job_taken;
  wire        hash_job_ready;
  reg         hop_frames_busy;
  reg         hop_frames_done;
  wire        hop_frames_ready;
  wire        hop_frames_moves;
  reg         hop_frames_job_by_block;
  reg  [7:0]  hop_frames_job_symbols;
  reg  [7:0]  hop_frames_job_forward_run;
  reg  [7:0]  hop_frames_job_reverse_run;
  reg         hop_frames_job_fdd;
  reg         hop_frames_forward;
  reg  [7:0]  hop_frames_following;
  reg  [7:0]  hop_frames_left_in_run;
  wire        hop_frames_run_ends;
  reg         hop_frames_held_valid;
  wire        hop_frames_held_ready;
  reg         hop_frames_held_by_block;
  reg         hop_frames_held_last;
  reg         hop_frames_held_forward;
  reg         hop_frames_held_forward_next;
  reg         hop_frames_held_reverse_fills_rest;
  reg  [7:0]  hop_frames_held_frame_symbols;
  reg         hops_busy;
  reg         hops_done;
  wire        hops_ready;
  wire        hops_moves;
  reg  [7:0]  hops_job_frame_symbols;
  reg         hops_job_final_forward;
  reg  [7:0]  hops_left;
  reg         hops_held_valid;
  wire        hops_held_ready;
  reg  [7:0]  hops_held_frame_symbols;
  reg         hops_held_last;
  reg         hashed_first;
  wire        hashed_ready;
  reg         hashed_valid;
  reg  [7:0]  hashed_frame_symbols;
  reg         hashed_last;
  reg  [9:0]  hashed_cfg_top;
  reg  [10:0] hashed_cfg_block;
  reg  [9:0]  hashed_cfg_edge_guard;
  reg         hashed_cfg_by_block;
  reg  [17:0] hashed_cfg_t;
  reg  [31:0] hashed_cfg_hash;
  reg         hashed_cfg_wraps;
  wire        hop_frames_busy_term;
  wire        hops_held_ready_term;

  assign hop_job_ready = (count_job_taken || count_job_ready) && (hash_job_taken || hash_job_ready);
  assign hop_frames_moves = hop_frames_ready || !hop_frames_busy;
  assign count_job_ready = hop_frames_moves && hop_frames_done;
  assign hop_frames_run_ends = hop_frames_left_in_run == 8'd1;
  assign hop_frames_busy_term = planner_job_valid && !hop_job_taken && !count_job_taken;
  assign hop_frames_ready = !hop_frames_held_valid;
  assign hops_moves = hops_ready || !hops_busy;
  assign hop_frames_held_ready = hops_moves && hops_done;
  assign hops_ready = !hops_held_valid;
  assign hops_held_ready_term = !hashed_first || (planner_job_valid && !hop_job_taken && !hash_job_taken);
  assign hops_held_ready = hashed_ready && hops_held_ready_term;
  assign hash_job_ready = hashed_ready && hashed_first && hops_held_valid;
  assign hashed_ready = !hop_valid;

  always @(posedge clk) begin
    if (rst) begin
      count_job_taken <= 1'b0;
      hash_job_taken <= 1'b0;
      hop_frames_busy <= 1'b0;
      hop_frames_done <= 1'b1;
      hop_frames_held_valid <= 1'b0;
      hops_busy <= 1'b0;
      hops_done <= 1'b1;
      hops_held_valid <= 1'b0;
      hashed_first <= 1'b1;
      hashed_valid <= 1'b0;
      hop_valid <= 1'b0;
    end else begin
      count_job_taken <= planner_job_valid && !hop_job_taken && (count_job_taken || count_job_ready) && !hop_job_ready;
      hash_job_taken <= planner_job_valid && !hop_job_taken && (hash_job_taken || hash_job_ready) && !hop_job_ready;
      if (hop_frames_moves) begin
        if (hop_frames_done) begin
          hop_frames_busy <= hop_frames_busy_term;
          hop_frames_done <= !hop_frames_busy_term || (planner_job_frames[7:1] == 7'd0);
        end else begin
          hop_frames_done <= hop_frames_following == 8'd1;
        end
      end
      hop_frames_held_valid <= hop_frames_held_valid ? !hop_frames_held_ready : hop_frames_busy;
      if (hops_moves) begin
        if (hops_done) begin
          hops_busy <= hop_frames_held_valid && hop_frames_held_forward;
          hops_done <= !(hop_frames_held_valid && hop_frames_held_forward) ||
              ((!hop_frames_held_by_block ? hop_frames_held_frame_symbols[7:1] : 7'd0) == 7'd0);
        end else begin
          hops_done <= hops_left == 8'd2;
        end
      end
      hops_held_valid <= hops_held_valid ? !hops_held_ready : hops_busy;
      if (hops_held_valid && hops_held_ready_term && hashed_ready) hashed_first <= hops_held_last;
      if (hashed_ready) hashed_valid <= hops_held_valid && hops_held_ready_term;
      hop_valid <= hop_valid ? !hop_ready : hashed_valid;
    end
  end

  always @(posedge clk) begin
    if (count_job_ready) begin
      hop_frames_job_by_block <= planner_job_by_block;
      hop_frames_job_symbols <= planner_job_symbols;
      hop_frames_job_forward_run <= planner_job_forward_run;
      hop_frames_job_reverse_run <= planner_job_reverse_run;
      hop_frames_job_fdd <= planner_job_reverse_run == 8'd0;
    end
    if (hop_frames_moves) begin
      if (hop_frames_done) begin
        hop_frames_forward <= 1'b1;
        hop_frames_following <= planner_job_frames - 8'd1;
        hop_frames_left_in_run <= planner_job_forward_run;
      end else begin
        hop_frames_forward <= hop_frames_run_ends ? (!hop_frames_forward || hop_frames_job_fdd) : hop_frames_forward;
        hop_frames_following <= hop_frames_following - 8'd1;
        hop_frames_left_in_run <= hop_frames_run_ends ?
            ((!hop_frames_forward || hop_frames_job_fdd) ? hop_frames_job_forward_run : hop_frames_job_reverse_run) :
            (hop_frames_left_in_run - 8'd1);
      end
    end
    if (!hop_frames_held_valid) begin
      hop_frames_held_by_block <= hop_frames_job_by_block;
      hop_frames_held_last <= hop_frames_done;
      hop_frames_held_forward <= hop_frames_forward;
      hop_frames_held_forward_next <= hop_frames_run_ends ? (!hop_frames_forward || hop_frames_job_fdd) :
          hop_frames_forward;
      hop_frames_held_reverse_fills_rest <= hop_frames_job_reverse_run >= hop_frames_following;
      hop_frames_held_frame_symbols <= hop_frames_job_symbols;
    end
    if (hop_frames_held_ready) begin
      hops_job_frame_symbols <= hop_frames_held_frame_symbols;
      hops_job_final_forward <= hop_frames_held_last ||
          (!hop_frames_held_forward_next && hop_frames_held_reverse_fills_rest);
    end
    if (hops_moves) begin
      if (hops_done) begin
        hops_left <= !hop_frames_held_by_block ? hop_frames_held_frame_symbols : 8'd0;
      end else begin
        hops_left <= hops_left - 8'd1;
      end
    end
    if (!hops_held_valid) begin
      hops_held_frame_symbols <= hops_job_frame_symbols;
      hops_held_last <= hops_done && hops_job_final_forward;
    end
    if (hashed_ready) begin
      hashed_frame_symbols <= hops_held_frame_symbols;
      hashed_last <= hops_held_last;
    end
    if (hashed_ready) begin
      if (hashed_first) begin
        hashed_cfg_top <= planner_job_top;
        hashed_cfg_block <= planner_job_block;
        hashed_cfg_edge_guard <= planner_job_edge_guard;
        hashed_cfg_by_block <= planner_job_by_block;
        hashed_cfg_t <= planner_job_t;
        hashed_cfg_hash <= planner_job_hash;
        hashed_cfg_wraps <= planner_job_t == 18'd262143;
      end else if (hops_held_valid) begin
        hashed_cfg_t <= hashed_cfg_t + 18'd1;
        hashed_cfg_wraps <= hashed_cfg_t == 18'd262142;
        hashed_cfg_hash <= hashed_cfg_hash + (hashed_cfg_wraps ? 32'hb77379b1 : 32'h9e3779b1);
      end
    end
    if (!hop_valid) begin
      hop_last <= hashed_last;
      hop_top <= hashed_cfg_top;
      hop_block <= hashed_cfg_block;
      hop_edge_guard <= hashed_cfg_edge_guard;
      hop_seed <= hashed_cfg_hash[31:12];
      hop_uses <= hashed_cfg_by_block ? hashed_frame_symbols : 8'd0;
    end
  end
endmodule

// Draws the position x for each exchange from the shift register.
// Described in HopDrawGenerator.java, HopShuffler.java.
module harqgen_hop_sequencer_draws (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  input  wire [9:0]  job_top,
  input  wire [19:0] job_seed,
  // draw_job_*
  input  wire        draw_job_taken,
  output wire        draw_job_ready,
  // queue_out_*
  output reg         queue_out_valid,
  input  wire        queue_out_ready,
  // single signals
  output reg  [9:0]  queue_word
);

  reg         busy;
  reg         drawn;
  reg  [19:0] pn;
  reg  [3:0]  stride;
  reg  [9:0]  not_i;
  wire [9:0]  i;
  reg  [9:0]  late_mask;
  reg         narrowed;
  wire [9:0]  mask;
  reg  [1:0]  misses;
  reg  [9:0]  candidate;
  reg         may_miss;
  wire [11:0] excess;
  wire        kept;
  wire        draw_ready;
  wire [9:0]  entering;
  wire [26:0] window3;
  wire [22:0] window2;
  wire [20:0] window1;
  wire [19:0] window0;
  wire        narrows;
  wire [9:0]  top_mask;
  wire [9:0]  x;
  wire        over;
  reg         picked_valid;
  reg  [9:0]  picked_x;
  reg  [9:0]  picked_i;
  reg         picked_over;
  reg         folded_valid;
  reg  [9:0]  folded_x;
  reg  [2:0]  queue_head;
  reg  [2:0]  queue_tail;
  wire        queue_read_ready;
  wire        queue_ram_write_enable;
  wire [1:0]  queue_ram_write_address;
  wire [1:0]  queue_word_address;

  assign i = ~not_i;
  assign mask = narrowed ? {1'b0, late_mask[9:1]} : late_mask;
  assign excess = {1'b0, may_miss, candidate} + {2'd0, not_i};
  assign kept = drawn && !excess[11];
  assign entering = {(pn[16] ^ pn[19]), (pn[15] ^ pn[18]), (pn[14] ^ pn[17]), (pn[13] ^ pn[16]), (pn[12] ^ pn[15]),
      (pn[11] ^ pn[14]), (pn[10] ^ pn[13]), (pn[9] ^ pn[12]), (pn[8] ^ pn[11]), (pn[7] ^ pn[10])};
  assign window3 = stride[3] ? {pn[11:0], entering, 5'd0} : {pn, entering[9:3]};
  assign window2 = stride[2] ? window3[22:0] : window3[26:4];
  assign window1 = stride[1] ? window2[20:0] : window2[22:2];
  assign window0 = stride[0] ? window1[19:0] : window1[20:1];
  assign narrows = (i & {1'b0, mask[9:1]}) == 10'd0;
  assign top_mask = {job_top[9], (job_top[9:8] != 2'd0), (job_top[9:7] != 3'd0), (job_top[9:6] != 4'd0),
      (job_top[9:5] != 5'd0), (job_top[9:4] != 6'd0), (job_top[9:3] != 7'd0), (job_top[9:2] != 8'd0),
      (job_top[9:1] != 9'd0), (job_top != 10'd0)};
  assign draw_job_ready = !busy;
  assign x = pn[9:0] & mask;
  assign over = (i < candidate) && !narrowed;
  assign draw_ready = queue_tail != (queue_head ^ 3'd4);
  assign queue_ram_write_enable = folded_valid && draw_ready;
  assign queue_ram_write_address = queue_tail[1:0];
  assign queue_word_address = queue_head[1:0];
  assign queue_read_ready = queue_out_ready || !queue_out_valid;

  always @(posedge clk) begin
    if (rst) begin
      busy <= 1'b0;
      drawn <= 1'b0;
      picked_valid <= 1'b0;
      folded_valid <= 1'b0;
      queue_tail <= 3'd0;
      queue_head <= 3'd0;
      queue_out_valid <= 1'b0;
    end else begin
      if (!busy) begin
        busy <= job_valid && !draw_job_taken;
      end else if (draw_ready) begin
        busy <= !(drawn && !mask[0]);
        drawn <= !(drawn && !mask[0]);
      end
      if (draw_ready) picked_valid <= kept;
      if (draw_ready) folded_valid <= picked_valid;
      if (folded_valid && draw_ready) queue_tail <= queue_tail + 3'd1;
      if ((queue_head != queue_tail) && queue_read_ready) queue_head <= queue_head + 3'd1;
      if (queue_read_ready) queue_out_valid <= queue_head != queue_tail;
    end
  end

  always @(posedge clk) begin
    if (!busy) begin
      pn <= job_seed;
      stride <= job_top[9] ? 4'd10 : job_top[8] ? 4'd9 : job_top[7] ? 4'd8 : job_top[6] ? 4'd7 : job_top[5] ? 4'd6 :
          job_top[4] ? 4'd5 : job_top[3] ? 4'd4 : job_top[2] ? 4'd3 : job_top[1] ? 4'd2 : job_top[0] ? 4'd1 : 4'd0;
      not_i <= ~job_top;
      late_mask <= top_mask;
      narrowed <= 1'b0;
      misses <= 2'd0;
    end else if (draw_ready) begin
      pn <= window0;
      candidate <= window0[9:0] & mask;
      late_mask <= mask;
      narrowed <= kept && narrows;
      may_miss <= kept ? !narrows : (misses != 2'd1);
      misses <= (drawn && excess[11]) ? (misses + 2'd1) : 2'd0;
      if (kept) not_i <= not_i + 10'd1;
    end
    if (draw_ready) begin
      picked_x <= x;
      picked_i <= i;
      picked_over <= over;
    end
    if (draw_ready) folded_x <= picked_x - (picked_over ? picked_i : 10'd0);
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [9:0] queue_ram [0:3];

  always @(posedge clk) begin
    if (queue_ram_write_enable) queue_ram[queue_ram_write_address] <= folded_x;
  end

  always @(posedge clk) begin
    if (queue_read_ready) queue_word <= queue_ram[queue_word_address];
  end

  wire [10:0] unused_bits = excess[10:0];
endmodule

// Exchanges the entries in RAM, then reads them out and puts the identity back.
// Described in HopShuffler.java.
module harqgen_hop_sequencer_shuffler (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  input  wire [9:0]  job_top,
  input  wire [10:0] job_block,
  input  wire [9:0]  job_edge_guard,
  // shuffle_job_*
  input  wire        shuffle_job_taken,
  output wire        shuffle_job_ready,
  // draws_queue_out_*
  input  wire        draws_queue_out_valid,
  output wire        draws_queue_out_ready,
  // result_*
  output reg         result_valid,
  input  wire        result_ready,
  output reg         result_last,
  output reg  [10:0] result_block,
  output reg  [9:0]  result_edge_guard,
  // single signals
  input  wire [9:0]  draws_queue_word,
  output reg  [9:0]  entry
);

  reg         phase_idle;
  reg         phase_fill;
  reg         phase_shuffle;
  reg         phase_settle;
  reg         phase_emit;
  reg  [9:0]  read_address;
  reg         write;
  reg  [9:0]  write_address;
  reg  [9:0]  write_data;
  reg  [9:0]  k;
  wire        emit_ready;
  reg  [10:0] filled;
  wire        filled_enough;
  reg  [9:0]  i;
  reg  [9:0]  x;
  reg         has_entry_i;
  reg         has_entry_x;
  reg         forward;
  reg  [9:0]  moved;
  wire [9:0]  entry_i;
  reg  [9:0]  previous_i;

  assign emit_ready = result_ready || !result_valid;
  assign shuffle_job_ready = phase_emit && emit_ready && (k == job_top);

  always @(*) begin
    read_address = k;
    if (phase_shuffle) read_address = i;
    if (has_entry_i) read_address = x;
  end

  assign filled_enough = {1'b0, job_top} < filled;
  assign entry_i = forward ? moved : entry;
  assign draws_queue_out_ready = phase_shuffle && !has_entry_i;

  always @(posedge clk) begin
    if (rst) begin
      result_valid <= 1'b0;
      write <= 1'b0;
      phase_idle <= 1'b1;
      phase_fill <= 1'b0;
      filled <= 11'd0;
      phase_shuffle <= 1'b0;
      has_entry_i <= 1'b0;
      has_entry_x <= 1'b0;
      phase_settle <= 1'b0;
      x <= 10'd0;
      phase_emit <= 1'b0;
      k <= 10'd0;
    end else begin
      if (emit_ready) result_valid <= phase_emit;
      write <= 1'b0;
      if (phase_idle) begin
        if (job_valid && !shuffle_job_taken && !result_valid) begin
          phase_idle <= 1'b0;
          phase_fill <= 1'b1;
        end
      end
      if (phase_fill) begin
        write <= !filled_enough;
        if (!filled_enough) filled <= filled + 11'd1;
        if (filled_enough) begin
          phase_fill <= 1'b0;
          phase_shuffle <= 1'b1;
        end
      end
      has_entry_i <= draws_queue_out_valid && draws_queue_out_ready;
      has_entry_x <= has_entry_i;
      if (phase_shuffle) begin
        if (draws_queue_out_valid && draws_queue_out_ready && (i == 10'd0)) begin
          phase_shuffle <= 1'b0;
          phase_settle <= 1'b1;
        end
      end
      if (draws_queue_out_valid && draws_queue_out_ready) x <= draws_queue_word;
      if (has_entry_i) write <= 1'b1;
      if (has_entry_x) write <= 1'b1;
      if (phase_settle) begin
        if (!(has_entry_i || has_entry_x)) begin
          phase_settle <= 1'b0;
          phase_emit <= 1'b1;
        end
      end
      if (phase_emit) begin
        write <= emit_ready;
        if (emit_ready) k <= (k != job_top) ? (k + 10'd1) : 10'd0;
        if (shuffle_job_ready) begin
          phase_emit <= 1'b0;
          phase_idle <= 1'b1;
        end
      end
    end
  end

  always @(posedge clk) begin
    if (emit_ready) begin
      result_last <= k == job_top;
      result_block <= job_block;
      result_edge_guard <= job_edge_guard;
    end
    if (phase_fill) begin
      write_address <= filled[9:0];
      write_data <= filled[9:0];
    end
    previous_i <= i;
    if (phase_fill) i <= job_top;
    if (draws_queue_out_valid && draws_queue_out_ready) forward <= x == i;
    if (has_entry_i) begin
      moved <= entry_i;
      write_address <= x;
      write_data <= entry_i;
      i <= i - 10'd1;
    end
    if (has_entry_x) begin
      write_address <= previous_i;
      write_data <= entry;
    end
    if (phase_emit) begin
      write_address <= k;
      write_data <= k;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [9:0] entries [0:1023];

  always @(posedge clk) begin
    if (write) entries[write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (emit_ready) entry <= entries[read_address];
  end
endmodule

// Keeps the present permutation, and gives each port's subcarrier.
// Described in PortScanner.java.
module harqgen_hop_sequencer_port_scanner (
  input  wire        clk,
  input  wire        rst,
  // seeds_hop_*
  input  wire        seeds_hop_valid,
  input  wire        seeds_hop_last,
  input  wire [9:0]  seeds_hop_top,
  input  wire [10:0] seeds_hop_block,
  input  wire [7:0]  seeds_hop_uses,
  // scan_job_*
  input  wire        scan_job_taken,
  output wire        scan_job_ready,
  // shuffler_result_*
  input  wire        shuffler_result_valid,
  output wire        shuffler_result_ready,
  input  wire        shuffler_result_last,
  input  wire [10:0] shuffler_result_block,
  input  wire [9:0]  shuffler_result_edge_guard,
  // port_*
  output reg         port_valid,
  input  wire        port_ready,
  output reg  [9:0]  port_address,
  output reg         port_symbol_ends,
  output reg         port_last,
  // single signals
  input  wire [9:0]  shuffler_entry
);

  reg         entry_skid_empty;
  wire        entry_skid_valid;
  wire        entry_skid_ready;
  reg  [10:0] entry_skid_held_block;
  reg  [9:0]  entry_skid_held_edge_guard;
  reg         entry_skid_held_last;
  reg  [9:0]  entry_skid_held_data;
  wire [10:0] entry_skid_block;
  wire [9:0]  entry_skid_edge_guard;
  wire        entry_skid_last;
  wire [9:0]  entry_skid_data;
  reg         entry_valid;
  wire        entry_ready;
  reg  [10:0] entry_block;
  reg  [9:0]  entry_edge_guard;
  reg         entry_last;
  reg  [9:0]  entry_data;
  reg         scaled0_valid;
  reg         scaled0_last;
  reg  [9:0]  scaled0_data;
  reg  [9:0]  scaled0_data_part1;
  reg  [9:0]  scaled0_data_part2;
  reg  [9:0]  scaled0_data_part3;
  reg  [9:0]  scaled0_data_part4;
  reg  [9:0]  scaled0_data_part5;
  reg         scaled1_valid;
  reg         scaled1_last;
  reg  [9:0]  scaled1_data;
  reg  [9:0]  scaled1_data_part1;
  reg  [9:0]  scaled1_data_part2;
  reg         scaled2_valid;
  reg         scaled2_last;
  reg  [9:0]  scaled2_data;
  reg  [9:0]  scaled2_data_part1;
  reg         scaled3_valid;
  reg         scaled3_last;
  reg  [9:0]  scaled3_data;
  reg  [9:0]  written;
  reg         uses_busy;
  reg         uses_done;
  wire        uses_ready;
  wire        uses_moves;
  reg         uses_job_final_hop;
  reg  [9:0]  uses_job_top;
  reg  [10:0] uses_job_block;
  reg  [7:0]  uses_left;
  reg         use_valid;
  wire        use_ready;
  reg         use_final_hop;
  reg  [9:0]  use_top;
  reg  [10:0] use_block;
  reg         use_hop_ends;
  reg         blocks_busy;
  reg         blocks_done;
  wire        blocks_ready;
  wire        blocks_moves;
  reg         blocks_job_final_hop;
  reg  [10:0] blocks_job_block;
  reg         blocks_job_hop_ends;
  reg  [9:0]  blocks_job_address_top;
  reg  [9:0]  blocks_next;
  reg  [9:0]  blocks_address;
  reg         starts_filled;
  wire        starts_read_ready;
  wire        starts_stored;
  wire        starts_freed;
  reg  [9:0]  starts_ram_word;
  reg         starts_out_valid;
  reg         starts_out_final_hop;
  reg  [10:0] starts_out_block;
  reg         starts_out_hop_ends;
  reg         starts_out_symbol_ends;
  reg         start_valid;
  wire        start_ready;
  reg         start_final_hop;
  reg  [10:0] start_block;
  reg         start_hop_ends;
  reg         start_symbol_ends;
  reg  [9:0]  start_data;
  reg         block_empty;
  wire        block_valid;
  wire        block_ready;
  reg         block_held_final_hop;
  reg  [10:0] block_held_block;
  reg         block_held_hop_ends;
  reg         block_held_symbol_ends;
  reg  [9:0]  block_held_data;
  wire        block_final_hop;
  wire [10:0] block_block;
  wire        block_hop_ends;
  wire        block_symbol_ends;
  wire [9:0]  block_data;
  reg         ports_busy;
  reg         ports_done;
  wire        ports_ready;
  wire        ports_moves;
  reg         ports_job_final_hop;
  reg         ports_job_hop_ends;
  reg         ports_job_symbol_ends;
  reg  [9:0]  ports_subcarrier;
  reg  [10:0] ports_left;
  reg         port_skid_empty;
  wire        port_skid_valid;
  wire        port_skid_ready;
  reg  [9:0]  port_skid_held_address;
  reg         port_skid_held_symbol_ends;
  reg         port_skid_held_last;
  wire [9:0]  port_skid_address;
  wire        port_skid_symbol_ends;
  wire        port_skid_last;
  wire        starts_ram_write_enable;

  assign shuffler_result_ready = entry_skid_empty;
  assign entry_skid_valid = shuffler_result_valid || !entry_skid_empty;
  assign entry_skid_block = entry_skid_empty ? shuffler_result_block : entry_skid_held_block;
  assign entry_skid_edge_guard = entry_skid_empty ? shuffler_result_edge_guard : entry_skid_held_edge_guard;
  assign entry_skid_last = entry_skid_empty ? shuffler_result_last : entry_skid_held_last;
  assign entry_skid_data = entry_skid_empty ? shuffler_entry : entry_skid_held_data;
  assign entry_skid_ready = entry_ready || !entry_valid;
  assign uses_moves = uses_ready || !uses_busy;
  assign scan_job_ready = uses_moves && uses_done;
  assign uses_ready = !use_valid;
  assign blocks_moves = blocks_ready || !blocks_busy;
  assign use_ready = blocks_moves && blocks_done;
  assign entry_ready = !starts_filled;
  assign blocks_ready = starts_read_ready && starts_filled;
  assign starts_stored = scaled3_valid && entry_ready && scaled3_last;
  assign starts_freed = blocks_busy && starts_filled && starts_read_ready && blocks_done && blocks_job_hop_ends;
  assign starts_ram_write_enable = scaled3_valid && entry_ready;
  assign starts_read_ready = start_ready || !start_valid;
  assign start_ready = block_empty;
  assign block_valid = start_valid || !block_empty;
  assign block_final_hop = block_empty ? start_final_hop : block_held_final_hop;
  assign block_block = block_empty ? start_block : block_held_block;
  assign block_hop_ends = block_empty ? start_hop_ends : block_held_hop_ends;
  assign block_symbol_ends = block_empty ? start_symbol_ends : block_held_symbol_ends;
  assign block_data = block_empty ? start_data : block_held_data;
  assign ports_moves = ports_ready || !ports_busy;
  assign block_ready = ports_moves && ports_done;
  assign ports_ready = port_skid_empty;
  assign port_skid_valid = ports_busy || !port_skid_empty;
  assign port_skid_address = port_skid_empty ? ports_subcarrier : port_skid_held_address;
  assign port_skid_symbol_ends = port_skid_empty ? (ports_done && ports_job_symbol_ends) : port_skid_held_symbol_ends;
  assign port_skid_last = port_skid_empty ?
      (ports_done && ports_job_symbol_ends && ports_job_hop_ends && ports_job_final_hop) : port_skid_held_last;
  assign port_skid_ready = port_ready || !port_valid;

  always @(posedge clk) begin
    if (rst) begin
      entry_skid_empty <= 1'b1;
      entry_valid <= 1'b0;
      scaled0_valid <= 1'b0;
      scaled1_valid <= 1'b0;
      scaled2_valid <= 1'b0;
      scaled3_valid <= 1'b0;
      written <= 10'd0;
      uses_busy <= 1'b0;
      uses_done <= 1'b1;
      use_valid <= 1'b0;
      blocks_busy <= 1'b0;
      blocks_done <= 1'b1;
      starts_filled <= 1'b0;
      starts_out_valid <= 1'b0;
      start_valid <= 1'b0;
      block_empty <= 1'b1;
      ports_busy <= 1'b0;
      ports_done <= 1'b1;
      port_skid_empty <= 1'b1;
      port_valid <= 1'b0;
    end else begin
      entry_skid_empty <= entry_skid_ready || !entry_skid_valid;
      if (entry_skid_ready) entry_valid <= entry_skid_valid;
      if (entry_ready) scaled0_valid <= entry_valid;
      if (entry_ready) scaled1_valid <= scaled0_valid;
      if (entry_ready) scaled2_valid <= scaled1_valid;
      if (entry_ready) scaled3_valid <= scaled2_valid;
      if (scaled3_valid && entry_ready) written <= !scaled3_last ? (written + 10'd1) : 10'd0;
      if (uses_moves) begin
        if (uses_done) begin
          uses_busy <= seeds_hop_valid && !scan_job_taken;
          uses_done <= !(seeds_hop_valid && !scan_job_taken) || (seeds_hop_uses[7:1] == 7'd0);
        end else begin
          uses_done <= uses_left == 8'd2;
        end
      end
      use_valid <= use_valid ? !use_ready : uses_busy;
      if (blocks_moves) begin
        if (blocks_done) begin
          blocks_busy <= use_valid;
          blocks_done <= !use_valid || (use_top == 10'd0);
        end else begin
          blocks_done <= blocks_next == blocks_job_address_top;
        end
      end
      if (starts_stored && !starts_freed) begin
        starts_filled <= 1'b1;
      end else if (starts_freed && !starts_stored) begin
        starts_filled <= 1'b0;
      end
      if (starts_read_ready) starts_out_valid <= blocks_busy && starts_filled;
      if (starts_read_ready) start_valid <= starts_out_valid;
      block_empty <= block_ready || !block_valid;
      if (ports_moves) begin
        if (ports_done) begin
          ports_busy <= block_valid;
          ports_done <= !block_valid || (block_block[10:1] == 10'd0);
        end else begin
          ports_done <= ports_left == 11'd2;
        end
      end
      port_skid_empty <= port_skid_ready || !port_skid_valid;
      if (port_skid_ready) port_valid <= port_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (entry_skid_empty) begin
      entry_skid_held_block <= shuffler_result_block;
      entry_skid_held_edge_guard <= shuffler_result_edge_guard;
      entry_skid_held_last <= shuffler_result_last;
      entry_skid_held_data <= shuffler_entry;
    end
    if (entry_skid_ready) begin
      entry_block <= entry_skid_block;
      entry_edge_guard <= entry_skid_edge_guard;
      entry_last <= entry_skid_last;
      entry_data <= entry_skid_data;
    end
    if (entry_ready) begin
      scaled0_last <= entry_last;
      scaled0_data <= (entry_block[0] ? entry_data : 10'd0) + {(entry_block[1] ? entry_data[8:0] : 9'd0), 1'b0};
      scaled0_data_part1 <= {(entry_block[2] ? entry_data[7:0] : 8'd0), 2'd0} +
          {(entry_block[3] ? entry_data[6:0] : 7'd0), 3'd0};
      scaled0_data_part2 <= {(entry_block[4] ? entry_data[5:0] : 6'd0), 4'd0} +
          {(entry_block[5] ? entry_data[4:0] : 5'd0), 5'd0};
      scaled0_data_part3 <= {(entry_block[6] ? entry_data[3:0] : 4'd0), 6'd0} +
          {(entry_block[7] ? entry_data[2:0] : 3'd0), 7'd0};
      scaled0_data_part4 <= {(entry_block[8] ? entry_data[1:0] : 2'd0), 8'd0} +
          {(entry_block[9] && entry_data[0]), 9'd0};
      scaled0_data_part5 <= entry_edge_guard;
    end
    if (entry_ready) begin
      scaled1_last <= scaled0_last;
      scaled1_data <= scaled0_data + scaled0_data_part1;
      scaled1_data_part1 <= scaled0_data_part2 + scaled0_data_part3;
      scaled1_data_part2 <= scaled0_data_part4 + scaled0_data_part5;
    end
    if (entry_ready) begin
      scaled2_last <= scaled1_last;
      scaled2_data <= scaled1_data + scaled1_data_part1;
      scaled2_data_part1 <= scaled1_data_part2;
    end
    if (entry_ready) begin
      scaled3_last <= scaled2_last;
      scaled3_data <= scaled2_data + scaled2_data_part1;
    end
    if (scan_job_ready) begin
      uses_job_final_hop <= seeds_hop_last;
      uses_job_top <= seeds_hop_top;
      uses_job_block <= seeds_hop_block;
    end
    if (uses_moves) begin
      if (uses_done) begin
        uses_left <= seeds_hop_uses;
      end else begin
        uses_left <= uses_left - 8'd1;
      end
    end
    if (!use_valid) begin
      use_final_hop <= uses_job_final_hop;
      use_top <= uses_job_top;
      use_block <= uses_job_block;
      use_hop_ends <= uses_done;
    end
    if (use_ready) begin
      blocks_job_final_hop <= use_final_hop;
      blocks_job_block <= use_block;
      blocks_job_hop_ends <= use_hop_ends;
      blocks_job_address_top <= use_top;
    end
    if (blocks_moves) begin
      if (blocks_done) begin
        blocks_next <= 10'd1;
        blocks_address <= 10'd0;
      end else begin
        blocks_next <= blocks_next + 10'd1;
        blocks_address <= blocks_next;
      end
    end
    if (starts_read_ready) begin
      starts_out_final_hop <= blocks_job_final_hop;
      starts_out_block <= blocks_job_block;
      starts_out_hop_ends <= blocks_job_hop_ends;
      starts_out_symbol_ends <= blocks_done;
    end
    if (starts_read_ready) begin
      start_final_hop <= starts_out_final_hop;
      start_block <= starts_out_block;
      start_hop_ends <= starts_out_hop_ends;
      start_symbol_ends <= starts_out_symbol_ends;
      start_data <= starts_ram_word;
    end
    if (block_empty) begin
      block_held_final_hop <= start_final_hop;
      block_held_block <= start_block;
      block_held_hop_ends <= start_hop_ends;
      block_held_symbol_ends <= start_symbol_ends;
      block_held_data <= start_data;
    end
    if (block_ready) begin
      ports_job_final_hop <= block_final_hop;
      ports_job_hop_ends <= block_hop_ends;
      ports_job_symbol_ends <= block_symbol_ends;
    end
    if (ports_moves) begin
      if (ports_done) begin
        ports_subcarrier <= block_data;
        ports_left <= block_block;
      end else begin
        ports_subcarrier <= ports_subcarrier + 10'd1;
        ports_left <= ports_left - 11'd1;
      end
    end
    if (port_skid_empty) begin
      port_skid_held_address <= ports_subcarrier;
      port_skid_held_symbol_ends <= ports_done && ports_job_symbol_ends;
      port_skid_held_last <= ports_done && ports_job_symbol_ends && ports_job_hop_ends && ports_job_final_hop;
    end
    if (port_skid_ready) begin
      port_address <= port_skid_address;
      port_symbol_ends <= port_skid_symbol_ends;
      port_last <= port_skid_last;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [9:0] starts_ram [0:1023];

  always @(posedge clk) begin
    if (starts_ram_write_enable) starts_ram[written] <= scaled3_data;
  end

  always @(posedge clk) begin
    if (starts_read_ready) starts_ram_word <= starts_ram[blocks_address];
  end

  wire unused_bits = entry_block[10];
endmodule

// Counts through the grid, and marks where ports lie.
// Described in GridScanner.java, FrameCounter.java.
module harqgen_hop_sequencer_grid_scanner (
  input  wire       clk,
  input  wire       rst,
  // planner_job_*
  input  wire       planner_job_valid,
  input  wire       planner_job_bad,
  input  wire [9:0] planner_job_top_subcarrier,
  input  wire [9:0] planner_job_edge_guard,
  input  wire [7:0] planner_job_preamble,
  input  wire [7:0] planner_job_symbols,
  input  wire [7:0] planner_job_frames,
  input  wire [7:0] planner_job_forward_run,
  input  wire [7:0] planner_job_reverse_run,
  // grid_job_*
  input  wire       grid_job_taken,
  output wire       grid_job_ready,
  // cell_*
  output reg        cell_valid,
  input  wire       cell_ready,
  output reg  [9:0] cell_address,
  output reg        cell_occupied,
  output reg        cell_turn_ends,
  output reg        cell_last,
  output reg        cell_bad
);

  reg        grid_frames_busy;
  reg        grid_frames_done;
  wire       grid_frames_ready;
  wire       grid_frames_moves;
  reg        grid_frames_job_bad;
  reg  [9:0] grid_frames_job_top_subcarrier;
  reg  [9:0] grid_frames_job_edge_guard;
  reg  [7:0] grid_frames_job_preamble;
  reg  [7:0] grid_frames_job_symbols;
  reg  [7:0] grid_frames_job_forward_run;
  reg  [7:0] grid_frames_job_reverse_run;
  reg        grid_frames_job_fdd;
  reg        grid_frames_first;
  reg        grid_frames_forward;
  reg  [7:0] grid_frames_following;
  reg  [7:0] grid_frames_left_in_run;
  wire       grid_frames_run_ends;
  reg        grid_frames_held_valid;
  wire       grid_frames_held_ready;
  reg        grid_frames_held_bad;
  reg  [9:0] grid_frames_held_top_subcarrier;
  reg  [9:0] grid_frames_held_edge_guard;
  reg  [7:0] grid_frames_held_preamble;
  reg        grid_frames_held_last;
  reg        grid_frames_held_first;
  reg        grid_frames_held_forward;
  reg        grid_frames_held_forward_next;
  reg  [7:0] grid_frames_held_frame_symbols;
  reg        symbols_busy;
  reg        symbols_done;
  wire       symbols_ready;
  wire       symbols_moves;
  reg        symbols_job_bad;
  reg  [9:0] symbols_job_top_subcarrier;
  reg  [9:0] symbols_job_edge_guard;
  reg        symbols_job_forward;
  reg        symbols_job_forward_next;
  reg        symbols_job_final_frame;
  reg        symbols_in_preamble;
  reg  [7:0] symbols_preamble_left;
  reg  [7:0] symbols_left;
  reg        symbol_valid;
  wire       symbol_ready;
  reg        symbol_bad;
  reg  [9:0] symbol_top_subcarrier;
  reg  [9:0] symbol_edge_guard;
  reg        symbol_forward;
  reg        symbol_final_symbol;
  reg        symbol_turn_ends;
  reg        subcarriers_busy;
  reg        subcarriers_done;
  wire       subcarriers_ready;
  wire       subcarriers_moves;
  reg        subcarriers_job_bad;
  reg  [9:0] subcarriers_job_edge_guard;
  reg        subcarriers_job_forward;
  reg        subcarriers_job_final_symbol;
  reg        subcarriers_job_turn_ends;
  reg  [9:0] subcarriers_job_top_occupied;
  reg  [9:0] subcarriers_job_address_top;
  reg  [9:0] subcarriers_next;
  reg  [9:0] subcarriers_address;
  reg        compared_valid;
  wire       compared_ready;
  reg        compared_bad;
  reg        compared_last;
  reg        compared_forward;
  reg        compared_turn_ends;
  reg  [9:0] compared_address;
  reg        compared_low_guard;
  reg        compared_high_guard;
  reg        cell_skid_empty;
  wire       cell_skid_valid;
  wire       cell_skid_ready;
  reg  [9:0] cell_skid_held_address;
  reg        cell_skid_held_occupied;
  reg        cell_skid_held_turn_ends;
  reg        cell_skid_held_last;
  reg        cell_skid_held_bad;
  wire [9:0] cell_skid_address;
  wire       cell_skid_occupied;
  wire       cell_skid_turn_ends;
  wire       cell_skid_last;
  wire       cell_skid_bad;

  assign grid_frames_moves = grid_frames_ready || !grid_frames_busy;
  assign grid_job_ready = grid_frames_moves && grid_frames_done;
  assign grid_frames_run_ends = grid_frames_left_in_run == 8'd1;
  assign grid_frames_ready = !grid_frames_held_valid;
  assign symbols_moves = symbols_ready || !symbols_busy;
  assign grid_frames_held_ready = symbols_moves && symbols_done;
  assign symbols_ready = !symbol_valid;
  assign subcarriers_moves = subcarriers_ready || !subcarriers_busy;
  assign symbol_ready = subcarriers_moves && subcarriers_done;
  assign subcarriers_ready = compared_ready || !compared_valid;
  assign compared_ready = cell_skid_empty;
  assign cell_skid_valid = compared_valid || !cell_skid_empty;
  assign cell_skid_address = cell_skid_empty ? compared_address : cell_skid_held_address;
  assign cell_skid_occupied = cell_skid_empty ? (compared_forward && !(compared_low_guard || compared_high_guard)) :
      cell_skid_held_occupied;
  assign cell_skid_turn_ends = cell_skid_empty ? compared_turn_ends : cell_skid_held_turn_ends;
  assign cell_skid_last = cell_skid_empty ? compared_last : cell_skid_held_last;
  assign cell_skid_bad = cell_skid_empty ? compared_bad : cell_skid_held_bad;
  assign cell_skid_ready = cell_ready || !cell_valid;

  always @(posedge clk) begin
    if (rst) begin
      grid_frames_busy <= 1'b0;
      grid_frames_done <= 1'b1;
      grid_frames_held_valid <= 1'b0;
      symbols_busy <= 1'b0;
      symbols_done <= 1'b1;
      symbol_valid <= 1'b0;
      subcarriers_busy <= 1'b0;
      subcarriers_done <= 1'b1;
      compared_valid <= 1'b0;
      cell_skid_empty <= 1'b1;
      cell_valid <= 1'b0;
    end else begin
      if (grid_frames_moves) begin
        if (grid_frames_done) begin
          grid_frames_busy <= planner_job_valid && !grid_job_taken;
          grid_frames_done <= !(planner_job_valid && !grid_job_taken) || (planner_job_frames[7:1] == 7'd0);
        end else begin
          grid_frames_done <= grid_frames_following == 8'd1;
        end
      end
      grid_frames_held_valid <= grid_frames_held_valid ? !grid_frames_held_ready : grid_frames_busy;
      if (symbols_moves) begin
        if (symbols_done) begin
          symbols_busy <= grid_frames_held_valid;
          symbols_done <= !grid_frames_held_valid ||
              (!(grid_frames_held_first && (grid_frames_held_preamble != 8'd0)) &&
              (grid_frames_held_frame_symbols[7:1] == 7'd0));
        end else begin
          symbols_done <= symbols_in_preamble ? ((symbols_preamble_left == 8'd1) && (symbols_left == 8'd1)) :
              (symbols_left == 8'd2);
        end
      end
      symbol_valid <= symbol_valid ? !symbol_ready : symbols_busy;
      if (subcarriers_moves) begin
        if (subcarriers_done) begin
          subcarriers_busy <= symbol_valid;
          subcarriers_done <= !symbol_valid || (symbol_top_subcarrier == 10'd0);
        end else begin
          subcarriers_done <= subcarriers_next == subcarriers_job_address_top;
        end
      end
      if (subcarriers_ready) compared_valid <= subcarriers_busy;
      cell_skid_empty <= cell_skid_ready || !cell_skid_valid;
      if (cell_skid_ready) cell_valid <= cell_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (grid_job_ready) begin
      grid_frames_job_bad <= planner_job_bad;
      grid_frames_job_top_subcarrier <= planner_job_top_subcarrier;
      grid_frames_job_edge_guard <= planner_job_edge_guard;
      grid_frames_job_preamble <= planner_job_preamble;
      grid_frames_job_symbols <= planner_job_symbols;
      grid_frames_job_forward_run <= planner_job_forward_run;
      grid_frames_job_reverse_run <= planner_job_reverse_run;
      grid_frames_job_fdd <= planner_job_reverse_run == 8'd0;
    end
    if (grid_frames_moves) begin
      if (grid_frames_done) begin
        grid_frames_first <= 1'b1;
        grid_frames_forward <= 1'b1;
        grid_frames_following <= planner_job_frames - 8'd1;
        grid_frames_left_in_run <= planner_job_forward_run;
      end else begin
        grid_frames_first <= 1'b0;
        grid_frames_forward <= grid_frames_run_ends ? (!grid_frames_forward || grid_frames_job_fdd) :
            grid_frames_forward;
        grid_frames_following <= grid_frames_following - 8'd1;
        grid_frames_left_in_run <= grid_frames_run_ends ?
            ((!grid_frames_forward || grid_frames_job_fdd) ? grid_frames_job_forward_run :
            grid_frames_job_reverse_run) : (grid_frames_left_in_run - 8'd1);
      end
    end
    if (!grid_frames_held_valid) begin
      grid_frames_held_bad <= grid_frames_job_bad;
      grid_frames_held_top_subcarrier <= grid_frames_job_top_subcarrier;
      grid_frames_held_edge_guard <= grid_frames_job_edge_guard;
      grid_frames_held_preamble <= grid_frames_job_preamble;
      grid_frames_held_last <= grid_frames_done;
      grid_frames_held_first <= grid_frames_first;
      grid_frames_held_forward <= grid_frames_forward;
      grid_frames_held_forward_next <= grid_frames_run_ends ? (!grid_frames_forward || grid_frames_job_fdd) :
          grid_frames_forward;
      grid_frames_held_frame_symbols <= grid_frames_job_symbols;
    end
    if (grid_frames_held_ready) begin
      symbols_job_bad <= grid_frames_held_bad;
      symbols_job_top_subcarrier <= grid_frames_held_top_subcarrier;
      symbols_job_edge_guard <= grid_frames_held_edge_guard;
      symbols_job_forward <= grid_frames_held_forward;
      symbols_job_forward_next <= grid_frames_held_forward_next;
      symbols_job_final_frame <= grid_frames_held_last;
    end
    if (symbols_moves) begin
      if (symbols_done) begin
        symbols_in_preamble <= grid_frames_held_first && (grid_frames_held_preamble != 8'd0);
        symbols_preamble_left <= grid_frames_held_preamble;
        symbols_left <= grid_frames_held_frame_symbols;
      end else begin
        symbols_in_preamble <= symbols_in_preamble && (symbols_preamble_left != 8'd1);
        symbols_preamble_left <= symbols_preamble_left - 8'd1;
        symbols_left <= symbols_in_preamble ? symbols_left : (symbols_left - 8'd1);
      end
    end
    if (!symbol_valid) begin
      symbol_bad <= symbols_job_bad;
      symbol_top_subcarrier <= symbols_job_top_subcarrier;
      symbol_edge_guard <= symbols_job_edge_guard;
      symbol_forward <= symbols_job_forward && !symbols_in_preamble;
      symbol_final_symbol <= symbols_done && symbols_job_final_frame;
      symbol_turn_ends <= (symbols_done ? symbols_job_forward_next : (symbols_job_forward && !symbols_in_preamble)) ||
          (symbols_done && symbols_job_final_frame);
    end
    if (symbol_ready) begin
      subcarriers_job_bad <= symbol_bad;
      subcarriers_job_edge_guard <= symbol_edge_guard;
      subcarriers_job_forward <= symbol_forward;
      subcarriers_job_final_symbol <= symbol_final_symbol;
      subcarriers_job_turn_ends <= symbol_turn_ends;
      subcarriers_job_top_occupied <= symbol_top_subcarrier - symbol_edge_guard;
      subcarriers_job_address_top <= symbol_top_subcarrier;
    end
    if (subcarriers_moves) begin
      if (subcarriers_done) begin
        subcarriers_next <= 10'd1;
        subcarriers_address <= 10'd0;
      end else begin
        subcarriers_next <= subcarriers_next + 10'd1;
        subcarriers_address <= subcarriers_next;
      end
    end
    if (subcarriers_ready) begin
      compared_bad <= subcarriers_job_bad;
      compared_last <= subcarriers_done && subcarriers_job_final_symbol;
      compared_forward <= subcarriers_job_forward;
      compared_turn_ends <= subcarriers_done && subcarriers_job_turn_ends;
      compared_address <= subcarriers_address;
      compared_low_guard <= subcarriers_address < subcarriers_job_edge_guard;
      compared_high_guard <= subcarriers_job_top_occupied < subcarriers_address;
    end
    if (cell_skid_empty) begin
      cell_skid_held_address <= compared_address;
      cell_skid_held_occupied <= compared_forward && !(compared_low_guard || compared_high_guard);
      cell_skid_held_turn_ends <= compared_turn_ends;
      cell_skid_held_last <= compared_last;
      cell_skid_held_bad <= compared_bad;
    end
    if (cell_skid_ready) begin
      cell_address <= cell_skid_address;
      cell_occupied <= cell_skid_occupied;
      cell_turn_ends <= cell_skid_turn_ends;
      cell_last <= cell_skid_last;
      cell_bad <= cell_skid_bad;
    end
  end
endmodule

// verilator lint_restore
