-- Counts the statuses of a wrk run, and prints its results as one line of KEY=VALUE pairs.
-- Arguments: the method, then a body or "".

local threads = {}

function setup(thread)
	table.insert(threads, thread)
end

function init(args)
	statuses = {}
	wrk.method = args[1]
	if args[2] ~= "" then
		wrk.body = args[2]
	end
end

function response(status)
	statuses[status] = (statuses[status] or 0) + 1
end

function done(summary, latency)
	local errors = summary.errors
	io.write(string.format("result micros=%d p50=%d p99=%d broken=%d", summary.duration, latency:percentile(50),
		latency:percentile(99), errors.connect + errors.read + errors.write + errors.timeout))
	for _, thread in ipairs(threads) do
		for status, count in pairs(thread:get("statuses")) do
			io.write(string.format(" %d=%d", status, count))
		end
	end
	io.write("\n")
end
