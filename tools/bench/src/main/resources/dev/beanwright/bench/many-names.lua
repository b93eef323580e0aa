-- Follows load.lua. Each request signs in under a new name, so that no lock-out applies.

local sent = 0

function request()
	sent = sent + 1
	-- Lua has no Base64, so each digit of the count becomes an encoded group: "aaa" to "aaj".
	local groups = { "YWFh", "YWFi", "YWFj", "YWFk", "YWFl", "YWFm", "YWFn", "YWFo", "YWFp", "YWFq" }
	local name = string.gsub(os.time() % 1000 .. sent, "%d", function(digit) return groups[digit + 1] end)
	wrk.headers["Authorization"] = "Basic " .. name .. "Ondyb25nLXBhc3N3b3Jk" -- ":wrong-password"
	return wrk.format()
end
