
-- Times each status apart, which wrk cannot. It needs a thread for each connection.

local ffi = require("ffi")
ffi.cdef("int gettimeofday(long *time, void *zone);")
local time = ffi.new("long[2]")
local sent

local function micros()
	ffi.C.gettimeofday(time, nil)
	return tonumber(time[0]) * 1e6 + tonumber(time[1])
end

-- Text, because wrk 4.1 crashes when it copies nested tables out of a thread.
latencies = ""

function request()
	sent = micros()
	return wrk.format()
end

local count = response

function response(status)
	count(status)
	latencies = latencies .. string.format("%d=%d ", status, micros() - sent)
end

local summarise = done

function done(summary, latency)
	summarise(summary, latency)
	local all = {}
	for _, thread in ipairs(threads) do
		for status, latency in thread:get("latencies"):gmatch("(%d+)=(%d+)") do
			all[status] = all[status] or {}
			table.insert(all[status], tonumber(latency))
		end
	end
	for status, list in pairs(all) do
		table.sort(list)
		io.write(string.format("status %s p99=%d\n", status, list[math.ceil(#list * 0.99)]))
	end
end
